// Widths in thousandths of an em, from space to tilde: halfway between a serif and a sans-serif text face.
// biome-ignore format: a table
const ASCII_WIDTHS = [
  264, 305, 380, 528, 528, 860, 720, 185, 333, 333, 445, 574, 264, 333, 264, 278,
  528, 528, 528, 528, 528, 528, 528, 528, 528, 528, 278, 278, 574, 574, 574, 500,
  968, 695, 667, 695, 722, 639, 584, 750, 722, 305, 445, 695, 584, 861, 722, 750,
  612, 750, 695, 612, 611, 722, 695, 944, 695, 695, 611, 305, 278, 305, 469, 528,
  333, 500, 528, 472, 528, 500, 305, 528, 528, 250, 250, 500, 250, 805, 528, 528,
  528, 528, 333, 445, 278, 528, 500, 722, 500, 500, 472, 407, 230, 407, 562,
];

function glyphWidth(code: number): number {
  if (code < 127) return ASCII_WIDTHS[code - 32] ?? 264;
  if (code >= 0x300 && code < 0x370) return 0;
  if (code >= 0x2018 && code <= 0x201f) return 333;
  return code >= 0x2e80 ? 1000 : 528;
}

/** The approximate width of part of a text. Only ratios matter: they place a character within a run of known width. */
export function textWidth(text: string, start: number, end: number): number {
  let width = 0;
  for (let i = start; i < end; i++) width += glyphWidth(text.charCodeAt(i));
  return width;
}
