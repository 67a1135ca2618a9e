import { type Layer, letterCount } from '../../content.ts';
import { frameOf, IDENTITY, invert, type Sheet } from '../../frame.ts';
import type { Run } from '../../page.ts';
import type { Font } from './fonts.ts';
import { isGibberish } from './gibberish.ts';
import type { Glyph } from './glyph.ts';
import { finishRun } from './logical-order.ts';

const [ASCENT_EM, DESCENT_EM] = [0.8, 0.2];
/** A wider gap is a space. Where the file has a space of its own, the narrower one is enough. */
const [WORD_GAP_EM, TYPED_GAP_EM] = [0.12, 0.03];
/** A wider gap ends the run; one space of a typewriter font is 0.6. */
const RUN_GAP_EM = 0.65;
/** Text within this many degrees of level, as on a scan's text layer, is taken as level. */
const LEVEL_DEGREES = 6;
const GARBLED_SHARE = 0.1;
/** Spacing accents, which TeX prints over their letters, and the combining marks that they stand for. */
const ACCENTS = new Map(
  [...'`\u0300´\u0301ˆ\u0302˜\u0303¨\u0308˚\u030aˇ\u030c¸\u0327'.matchAll(/../g)].map(([pair]) => [
    pair.charAt(0),
    pair.charAt(1),
  ]),
);

/** Gathers glyphs, in the order that they are drawn, into runs. */
export class TextRunBuilder {
  readonly layers = new Map<number, Layer>();
  /** Counts of the glyphs on the page, spaces aside. */
  readonly glyphs = { all: 0, invisible: 0 };
  private readonly sheet: Sheet;
  /** Counts of the glyphs with no known character. */
  private readonly unmappedByFont = new Map<Font | undefined, number>();
  private readonly runsByFont = new Map<Font | undefined, Run[]>();
  private layer: Layer | undefined;
  private toFrame = IDENTITY;
  private font: Font | undefined;
  private bold = false;
  private invisible = false;
  private size = 0;
  private stepX = 0;
  private stepY = 0;
  private step = 0;

  // The run being gathered.
  private text = '';
  private plain = true;
  private wordEdges: number[] = [];
  private firstBaseline = 0;
  private baseline = 0;
  private last = '';
  private lastLeft = 0;
  private right = 0;
  private typedSpace = false;
  private overprinted = false;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  /** (`stepX`, `stepY`) is the move on the displayed page for an advance of 1, and `size` the letters' height there. */
  setStyle(font: Font, renderMode: number, stepX: number, stepY: number, size: number): void {
    const bold = font.bold || renderMode === 2;
    this.invisible = renderMode === 3;
    const sameStyle = font === this.font && bold === this.bold && size === this.size;
    if (sameStyle && stepX === this.stepX && stepY === this.stepY) return;
    const exact = (Math.atan2(stepY, stepX) * 180) / Math.PI;
    const level = Math.round(exact / 90) * 90;
    const degrees = ((Math.abs(exact - level) <= LEVEL_DEGREES ? level : Math.round(exact) || 0) + 360) % 360;
    if (!sameStyle || degrees !== this.layer?.frame.degrees) this.flush();
    if (degrees !== this.layer?.frame.degrees) {
      this.layer = this.layers.get(degrees) ?? { frame: frameOf(this.sheet, degrees), runs: [] };
      this.layers.set(degrees, this.layer);
      this.toFrame = invert(this.layer.frame.toSheet);
    }
    this.font = font;
    this.bold = bold;
    this.size = size;
    this.stepX = stepX;
    this.stepY = stepY;
    this.step = Math.hypot(stepX, stepY);
  }

  /** Places a glyph with its origin at (x, y) on the displayed page. `tracking` is letter spacing, in advances. */
  add(glyph: Glyph, x: number, y: number, tracking: number): void {
    const { size, toFrame, sheet } = this;
    const { text } = glyph;
    if (text === ' ') {
      this.typedSpace = true;
      return;
    }
    const width = Math.abs(glyph.advance) * this.step;
    const onPage = x + width > 0 && x < sheet.width + width && y > 0 && y < sheet.height + size / 2;
    if (!onPage || !(size > 0) || (width === 0 && !glyph.mapped)) return;
    const left = toFrame[0] * x + toFrame[2] * y + toFrame[4];
    const baseline = toFrame[1] * x + toFrame[3] * y + toFrame[5];
    const gap = left - this.right;
    const shift = Math.abs(baseline - this.baseline);
    const overLast = this.text !== '' && shift < size / 2 && left > this.lastLeft - size / 2 && gap < -width / 3;

    if (overLast && text === this.last && left - this.lastLeft < width / 3) {
      this.overprinted = true;
      return;
    }
    if (overLast && !(glyph.plain && this.plain) && this.joinAccent(text, left + width)) return;
    if (this.text !== '' && text !== '') {
      const isMark = width === 0 && gap > -size && gap < size && shift < size;
      if (!isMark && (shift > 0.25 * size || gap > RUN_GAP_EM * size || gap < -0.35 * size)) this.flush();
      else if (gap - tracking * this.step > (this.typedSpace ? TYPED_GAP_EM : WORD_GAP_EM) * size) {
        this.text += ' ';
        this.wordEdges.push(this.right, left);
      }
    }
    if (this.text === '') {
      if (text === '') return;
      this.wordEdges = [left];
      this.firstBaseline = baseline;
      this.right = left;
    }
    this.text += text;
    this.plain &&= glyph.plain;
    this.last = text;
    this.lastLeft = left;
    this.right = Math.max(this.right, left + width);
    if (width > 0 || this.text === text) this.baseline = baseline;
    this.typedSpace = false;
    this.glyphs.all++;
    if (!glyph.mapped) this.unmappedByFont.set(this.font, (this.unmappedByFont.get(this.font) ?? 0) + 1);
    if (this.invisible) this.glyphs.invisible++;
  }

  flush(): void {
    if (this.text === '' || !this.layer) return;
    const { size, wordEdges, right } = this;
    const baseline = (this.firstBaseline + this.baseline) / 2 + (this.font?.vertical ? (ASCENT_EM - 0.5) * size : 0);
    wordEdges.push(right);
    const run: Run = {
      text: this.text,
      left: wordEdges[0] ?? right,
      top: baseline - ASCENT_EM * size,
      right,
      bottom: baseline + DESCENT_EM * size,
      size,
      bold: this.bold || this.overprinted,
      monospace: this.font?.monospace ?? false,
      rtl: false,
      wordEdges,
      spaced: this.typedSpace,
    };
    const runs = this.plain ? [run] : finishRun(run);
    this.layer.runs.push(...runs);
    if (!this.runsByFont.get(this.font)?.push(...runs)) this.runsByFont.set(this.font, runs);
    this.text = '';
    this.plain = true;
    this.overprinted = false;
  }

  /** Marks the runs of fonts in which many glyphs have no known character, or a wrong one: the rest cannot be trusted. */
  markGarbled(): Run[] {
    const garbled = [...this.runsByFont].flatMap(([font, runs]) => {
      const unmapped = this.unmappedByFont.get(font) ?? 0;
      return unmapped > GARBLED_SHARE * letterCount(runs) || (font?.presumed && isGibberish(runs)) ? runs : [];
    });
    for (const run of garbled) run.garbled = true;
    return garbled;
  }

  private joinAccent(text: string, right: number): boolean {
    const [letter, accent] = ACCENTS.has(text) ? [this.last, ACCENTS.get(text)] : [text, ACCENTS.get(this.last)];
    if (!accent || !/^\p{L}$/u.test(letter) || ACCENTS.has(letter)) return false;
    const joined = letter.replace('ı', 'i') + accent;
    this.text = this.text.slice(0, -this.last.length) + joined;
    this.last = joined;
    this.plain = false;
    this.right = Math.max(this.right, right);
    return true;
  }
}
