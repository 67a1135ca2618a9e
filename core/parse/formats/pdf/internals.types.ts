// The parts of pdf.js's core that we use. It publishes no types for them.
import type { Matrix } from '../../frame.ts';

interface Name {
  name: string;
}

export interface Dict {
  objId: string | null;
  get(key: string): unknown;
  /** The value, or the reference to it. */
  getRaw(key: string): unknown;
  getArray(key: string): unknown;
}

export interface Stream {
  dict: Dict;
  /** What a decoding stream reads from. */
  stream?: Stream;
  getBytes(): Uint8Array;
  reset(): void;
}

export interface DecodeStream extends Stream {
  stream: Stream;
  ensureBuffer(length: number): Uint8Array;
  asyncGetBytesFromDecompressionStream(
    format: string,
  ): Promise<{ decompressed: Uint8Array | null; compressed: Uint8Array }>;
}

export interface CoreFont {
  name?: string;
  composite?: boolean;
  vertical?: boolean;
  isType3Font?: boolean;
  fontMatrix?: Matrix;
  bbox?: number[];
  toUnicode?: { length: number; get(code: number): string | number | undefined };
  cMap?: { readCharCode(bytes: string, offset: number, out: { charcode: number; length: number }): void };
  charsToGlyphs(bytes: string): { unicode: string; width: number; vmetric?: number[] }[];
}

export interface Evaluator {
  loadFont(name: string, font: unknown, resources: Dict, task: unknown): Promise<{ font: CoreFont }>;
  readToUnicode(map: unknown): Promise<CoreFont['toUnicode'] | null>;
  extractWidths(
    font: Dict,
    descriptor: unknown,
    into: { composite: true; widths?: number[]; defaultWidth?: number },
  ): void;
}

export interface Annotation {
  viewable: boolean;
  appearance: Stream | null;
  /** The layer that it belongs to. */
  oc: Dict | null;
  data: {
    subtype: string | null;
    rect: number[];
    /** Four corners for each line of marked text. */
    quadPoints?: Float32Array | null;
    contentsObj?: { str: string };
    hidden?: boolean;
    password?: boolean;
    fieldType?: string | null;
    fieldName?: string;
    alternativeText?: string;
    fieldValue?: string | string[] | null;
    checkBox?: boolean;
    radioButton?: boolean;
    buttonValue?: string | null;
    options?: { exportValue: string; displayValue: string }[];
  };
}

export interface CorePage {
  pageDict: Dict;
  resources: Dict;
  view: [left: number, bottom: number, right: number, top: number];
  rotate: number;
  userUnit: number;
  annotations: unknown[];
  _parsedAnnotations: Promise<Annotation[]>;
  xref: { fetchIfRef(value: unknown): unknown };
  createAnnotationEvaluator(handler: unknown): Evaluator;
}

export interface CoreDocument {
  numPages: number;
  xref: CorePage['xref'] & { getCatalogObj(): Dict };
  catalog: { toplevelPagesDict: Dict; needsRendering: boolean; collection: Dict | null };
  checkHeader(): void;
  parseStartXRef(): void;
  parse(recover: boolean): void;
  checkFirstPage(recover: boolean): Promise<void>;
  checkLastPage(recover: boolean): Promise<void>;
  getPage(index: number): Promise<CorePage>;
}

type Class<T> = (abstract new (...args: never[]) => T) & { prototype: T };

export interface Core {
  LocalPdfManager: new (settings: object) => { pdfDocument: CoreDocument };
  WorkerTask: new (name: string) => unknown;
  Name: Class<Name>;
  Dict: Class<Dict>;
  BaseStream: Class<Stream>;
  DecodeStream: Class<DecodeStream>;
  FlateStream: Class<DecodeStream>;
  NullStream: Class<Stream>;
  IdentityToUnicodeMap: Class<unknown>;
  setVerbosityLevel(level: number): void;
  stringToPDFString(bytes: string): string;
  clearGlobalCaches(): void;
}
