// What a file is. Its content decides; its name only settles what the content leaves open.
import { decodeText } from '../util/text-encoding.ts';
import { compoundFileKind, zipKind } from './package-kind.ts';
import { textKind, withoutColourCodes } from './text-kind.ts';

// biome-ignore format: grouped
const DOCUMENT_KINDS = [
  'pdf',
  'png', 'jpeg', 'tiff', 'webp', 'heic', 'gif', 'bmp',
  'docx', 'doc', 'odt', 'rtf', 'pptx', 'ppt', 'odp', 'xlsx', 'xls', 'ods',
  'text', 'html', 'eml', 'msg',
] as const;

/** The kinds that the parser reads. */
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

/** `data` is text that is no document, such as CSV, JSON, YAML, XML or source code. */
export type FileKind = DocumentKind | 'zip' | 'data' | 'empty' | 'unknown';

export const isDocumentKind = (kind: FileKind): kind is DocumentKind => DOCUMENT_KINDS.some((one) => one === kind);

/** The first bytes of a file that tell its kind. Only for Office files and archives does the rest make it surer. */
export const HEAD_BYTES = 8192;

const SIGNATURES: [DocumentKind, RegExp][] = [
  ['pdf', /^%PDF-/],
  ['png', /^\x89PNG\r\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['heic', /^.{4}ftyp(he[iv][cxms]|m[is]f1(?!.{4,24}avif))/s],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM.{4}\0{4}.{4}[(4l|8]\0{3}/s],
  ['rtf', /^\s*\{\\rtf/],
];
const [ZIP_START, COMPOUND_FILE_START] = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];
/** Mail and web servers leave lines of their own before the header. */
const LATE_PDF_HEADER = /%PDF-\d.*\d\s+obj/s;
/** Text has hardly any control characters, apart from white space and a terminal's colour codes. */
const MAX_CONTROL_SHARE = 0.03;

function isText(text: string): boolean {
  const controls = withoutColourCodes(text).match(/[^\P{Cc}\s]|[\p{Co}\p{Cn}]/gu)?.length ?? 0;
  return controls <= MAX_CONTROL_SHARE * text.length;
}

/** Up to the last whole line, so that no character is cut in half. */
function decodeHead(head: Buffer): string {
  const end = head.length < HEAD_BYTES ? -1 : head.lastIndexOf('\n');
  return decodeText(end > 0 ? head.subarray(0, end) : head);
}

/** `bytes` are the whole file, or at least its first `HEAD_BYTES`. It unpacks nothing, and never throws. */
export function fileKindOf(bytes: Uint8Array, fileName: string): FileKind {
  if (bytes.length === 0) return 'empty';
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = file.subarray(0, HEAD_BYTES);
  const start = head.toString('latin1');
  const extension = /[^/\\]\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
  const signed = SIGNATURES.find(([, signature]) => signature.test(start));
  if (signed) return signed[0];
  if (start.startsWith(ZIP_START)) return zipKind(file, extension);
  if (start.startsWith(COMPOUND_FILE_START)) return compoundFileKind(file, extension);
  const text = decodeHead(head);
  const kind = isText(text) ? textKind(text, extension) : 'unknown';
  return kind !== 'eml' && LATE_PDF_HEADER.test(start) ? 'pdf' : kind;
}
