// Symbol fonts print ticks, boxes and bullets for the codes of ordinary letters, and files often map them to those
// letters, or to the same code in the private use area.

/** Each symbol, and the characters that stand for it. */
const SYMBOL_FONTS: [name: RegExp, symbols: Record<string, string>][] = [
  [
    /dingbats|monotype.?sorts|^(?:\w{6}\+)?(?:ZaDb|D050000L)/i,
    { '✓': '34', '✗': '5678', '☐': 'opqr', '●': 'l', '■': 'n', '○': 'm', '•': 'uvH' },
  ],
  [/wingdings.?2/i, { '✓': 'P', '✗': 'O', '☑': 'R', '☒': 'QST', '☐': '£*0', '•': '\u0097\u0098¡¢' }],
  [/wingdings(?!.?3)/i, { '✓': 'ü', '✗': 'û', '☑': 'þ', '☒': 'ýx', '☐': '¨opqr', '•': '§lnvØ\u009fw' }],
  [/webdings/i, { '✓': 'a', '✗': 'r', '☐': 'c' }],
  [/awesome/i, { '✓': '\uf00c', '✗': '\uf00d', '☑': '\uf046\uf14a\uf058', '☐': '\uf096\uf0c8' }],
];

/** What a character stands for in the font of this name. */
export function symbolDecoder(fontName: string): (unicode: string | undefined) => string | undefined {
  const symbols = Object.entries(SYMBOL_FONTS.find(([name]) => name.test(fontName))?.[1] ?? {});
  return (unicode) => {
    if (symbols.length === 0 || unicode?.length !== 1) return unicode;
    const code = unicode.charCodeAt(0);
    const plain = code >> 8 === 0xf0 ? String.fromCharCode(code & 0xff) : unicode;
    return symbols.find(([, codes]) => codes.includes(unicode) || codes.includes(plain))?.[0] ?? unicode;
  };
}
