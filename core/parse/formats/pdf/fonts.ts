import { type Glyph, makeGlyph } from './glyph.ts';
import { asDict, asStream, core, nameOf } from './internals.ts';
import type { CoreFont, CorePage, Dict, Evaluator } from './internals.types.ts';
import { viewerStub } from './open.ts';
import { symbolDecoder } from './symbol-fonts.ts';

export interface Font {
  bold: boolean;
  monospace: boolean;
  vertical: boolean;
  /** It has no Unicode map, so its characters are taken from an encoding that may be untrue. */
  presumed: boolean;
  /** The height of its letters at size 1. Only a Type 3 font's can be other than 1. */
  em: number;
  /** The glyph whose code starts at `offset`. */
  glyphAt(bytes: Uint8Array, offset: number): Glyph;
}

const BOLD_NAME = /bold|black|heavy|demi|medi(?!um)|cmbx|sfbx|[-,]bd?$/i;
const MONOSPACE_NAME = /courier|mono(?!type)|consol|typewriter|cmtt/i;
const [FIXED_PITCH, FORCE_BOLD] = [1, 1 << 18];

function styleOf(name: string, descriptor: Dict | undefined): Pick<Font, 'bold' | 'monospace'> {
  const flags = Number(descriptor?.get('Flags'));
  return {
    bold: BOLD_NAME.test(name) || (flags & FORCE_BOLD) !== 0 || Number(descriptor?.get('FontWeight')) >= 600,
    monospace: MONOSPACE_NAME.test(name) || (flags & FIXED_PITCH) !== 0,
  };
}

const asText = (unicode: string | number | undefined): string | undefined =>
  typeof unicode === 'number' ? String.fromCharCode(unicode) : unicode;

/** Most fonts that programs embed have two-byte codes and a Unicode map: their outlines need not be read at all. */
async function loadMappedFont(font: Dict, descendant: Dict, evaluator: Evaluator): Promise<Font | undefined> {
  const map = asStream(font.get('ToUnicode'));
  if (!map || nameOf(font.get('Encoding')) !== 'Identity-H') return undefined;
  const toUnicode = await evaluator.readToUnicode(map);
  if (!toUnicode?.length) return undefined;
  const descriptor = asDict(descendant.get('FontDescriptor'));
  const metrics: Parameters<Evaluator['extractWidths']>[2] = { composite: true };
  evaluator.extractWidths(descendant, descriptor, metrics);
  const glyphs: Glyph[] = [];
  const name = nameOf(descendant.get('BaseFont')) ?? '';
  const decode = symbolDecoder(name);
  return {
    ...styleOf(name, descriptor),
    vertical: false,
    presumed: false,
    em: 1,
    glyphAt(bytes, offset) {
      const code = (bytes[offset] ?? 0) * 256 + (bytes[offset + 1] ?? 0);
      glyphs[code] ??= makeGlyph(
        decode(asText(toUnicode.get(code))),
        (metrics.widths?.[code] ?? metrics.defaultWidth ?? 0) / 1000,
        2,
        code,
      );
      return glyphs[code];
    },
  };
}

function type3Em({ isType3Font, bbox, fontMatrix }: CoreFont): number {
  const height = Math.abs(((bbox?.[3] ?? 0) - (bbox?.[1] ?? 0)) * (fontMatrix?.[3] ?? 0));
  return isType3Font && height > 0 && (height < 0.5 || height > 2) ? height : 1;
}

function adaptFont(font: CoreFont, descriptor: Dict | undefined, presumed: boolean): Font {
  const glyphs = new Map<number, Glyph>();
  const read = { charcode: 0, length: 1 };
  const decode = symbolDecoder(font.name ?? '');
  const unit = font.fontMatrix?.[0] ?? 0.001;
  // With neither a map nor a known character collection, pdf.js takes a glyph's number for its character.
  const guesses = font.composite && font.toUnicode instanceof core.IdentityToUnicodeMap;
  return {
    ...styleOf(font.name ?? '', descriptor),
    vertical: font.vertical ?? false,
    presumed,
    em: type3Em(font),
    glyphAt(bytes, offset) {
      if (font.cMap) font.cMap.readCharCode(String.fromCharCode(...bytes.subarray(offset, offset + 4)), 0, read);
      else read.charcode = bytes[offset] ?? 0;
      let glyph = glyphs.get(read.charcode);
      if (!glyph) {
        const [found] = font.charsToGlyphs(String.fromCharCode(...bytes.subarray(offset, offset + read.length)));
        const width = found?.width ?? 500;
        const advance = font.vertical ? -(found?.vmetric?.[0] ?? -width) : width;
        glyph = makeGlyph(
          guesses ? undefined : decode(found?.unicode),
          advance * unit || 0,
          read.length,
          read.charcode,
        );
        glyphs.set(read.charcode, glyph);
      }
      return glyph;
    },
  };
}

/** The fonts of one document, each loaded once. */
export class Fonts {
  private readonly loaded = new Map<unknown, Font>();

  /** `reference` is a font's dictionary or a reference to it; undefined gives a standard font. */
  known(reference: unknown): Font | undefined {
    return this.loaded.get(reference);
  }

  async load(reference: unknown, resources: Dict, page: CorePage): Promise<Font> {
    const evaluator = page.createAnnotationEvaluator(viewerStub);
    const dict = asDict(page.xref.fetchIfRef(reference));
    const descendants = dict?.get('DescendantFonts');
    const descendant = asDict(Array.isArray(descendants) ? page.xref.fetchIfRef(descendants[0]) : descendants);
    const font =
      (dict && descendant && (await loadMappedFont(dict, descendant, evaluator))) ??
      adaptFont(
        (await evaluator.loadFont('', reference, resources, new core.WorkerTask('font'))).font,
        asDict((descendant ?? dict)?.get('FontDescriptor')),
        !dict?.getRaw('ToUnicode'),
      );
    this.loaded.set(reference, font);
    return font;
  }
}
