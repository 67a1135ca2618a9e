export interface Glyph {
  /** From left to right as printed. A space for any white space; empty for what is not text. */
  text: string;
  /** How far it moves the cursor, in font sizes. */
  advance: number;
  /** The length of its code in a string. */
  bytes: number;
  /** The single byte 32, to which word spacing applies. */
  spacesWords: boolean;
  /** False when the font does not say which character it is. */
  mapped: boolean;
  /** ASCII with no part in accents or direction, which needs no second look. */
  plain: boolean;
}

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Ligatures, Arabic letters in their joined shapes, punctuation turned for vertical text, and radicals that stand in for ideographs. */
const PRESENTATION_FORMS = /[\u2f00-\u2fd5\ufb00-\ufdff\ufe10-\ufe19\ufe30-\ufe48\ufe70-\ufefc]/g;
const NO_CHARACTER = /[\p{Cc}\p{Co}\p{Cs}\ufffd-\uffff]/u;
/** Symbol fonts put their bullets and boxes in the private use area. */
const PRIVATE_SYMBOLS = new Map(
  Object.entries({
    '•': '\uf0b7\uf0a7\uf06c\uf06e\uf076\uf0d8',
    '☐': '\uf0a8\uf06f\uf071',
    '☒': '\uf0fd\uf078',
    '☑': '\uf0fe',
    '✓': '\uf0fc',
    ' ': '\uf020',
    '-': '\uf02d',
  }).flatMap(([symbol, codes]) => [...codes].map((code) => [code, symbol] as const)),
);

/** A character as people type it. */
export function printedText(unicode: string): string {
  const symbol = PRIVATE_SYMBOLS.get(unicode);
  if (symbol) return symbol;
  const text = unicode
    .replace(/[\u00ad\u2010\u2011]/g, '-')
    .replace(/\u037e/g, ';')
    .replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC'));
  if (/^\s+$/.test(text)) return ' ';
  const letters = [...text.replace(/[\s\p{Cf}]/gu, '')];
  return (RIGHT_TO_LEFT.test(text) ? letters.reverse() : letters).join('');
}

export function makeGlyph(unicode: string | undefined, advance: number, bytes: number, code: number): Glyph {
  const plain = unicode !== undefined && /^[ -_a-~]$/.test(unicode);
  const text = plain ? unicode : unicode === '\u00ad' && advance === 0 ? '' : printedText(unicode ?? '\ufffd');
  const mapped = plain || !NO_CHARACTER.test(text);
  return { text: mapped ? text : '\ufffd', advance, bytes, spacesWords: bytes === 1 && code === 32, mapped, plain };
}
