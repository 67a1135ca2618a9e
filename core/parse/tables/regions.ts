import { isCaption, isDatum, isFigure, readsOn, wordCount } from './cell-text.ts';
import { centreOf, coverageOf, type Extent, overlapOf, type Ruling, rulesBetween, widthOf } from './geometry.ts';
import type { Phrase, TextLine } from './phrases.ts';

/**
 * How a line stands to the columns found so far:
 * - `row`: two or more phrases, in separate columns;
 * - `lone`: one phrase, within a column;
 * - `spanning`: some phrase lies over several columns;
 * - `foreign`: a caption, a note or running text.
 */
type Fit = 'row' | 'lone' | 'spanning' | 'foreign';

const WIDEST_GAP_EM = 1.9;
/** For a line that fills most columns, or that a rule ties to the table. */
const WIDEST_ROW_GAP_EM = 3.4;
const MOST_SPANNING_LINES = 4;
const MOST_LONE_LINES = 12;

const hasData = ({ items }: TextLine): boolean => items.slice(1).some(({ text }) => isDatum(text));

/** Lines that grow from a seed, up and down, while they keep to the same columns. */
export class Region {
  readonly lines: TextLine[];
  private columns: Extent[] = [];
  private readonly ruling: Ruling;

  constructor(seed: TextLine[], columns: Extent[], ruling: Ruling) {
    this.lines = [...seed];
    this.columns = columns.map(({ left, right }) => ({ left, right }));
    this.ruling = ruling;
  }

  private under(phrase: Extent): Extent[] {
    return this.columns.filter((column) => overlapOf(column, phrase) > 0);
  }

  private get extent(): Extent {
    return { left: this.columns[0]?.left ?? 0, right: this.columns.at(-1)?.right ?? 0 };
  }

  private fitOf({ items }: TextLine): Fit {
    if (isCaption(items[0]?.text ?? '')) return 'foreign';
    const spanning = items.filter((phrase) => this.under(phrase).length > 1);
    const isProse = (phrase: Phrase): boolean =>
      wordCount(phrase.text) > 7 &&
      this.under(phrase)[0] === this.columns[0] &&
      widthOf(phrase) > 0.7 * widthOf(this.extent);
    if (spanning.some(isProse)) return 'foreign';
    if (spanning.length > 0)
      return spanning.length * 3 <= items.length && hasData({ items } as TextLine) ? 'row' : 'spanning';
    if (items.every((phrase) => overlapOf(phrase, this.extent) < -3 * phrase.size)) return 'foreign';
    return items.length > 1 ? 'row' : 'lone';
  }

  private widen({ items }: TextLine): void {
    for (const phrase of items) {
      const [column, second] = this.under(phrase);
      if (!column) this.columns.push({ left: phrase.left, right: phrase.right });
      else if (!second && items.filter((other) => overlapOf(other, column) > 0).length === 1) {
        column.left = Math.min(column.left, phrase.left);
        column.right = Math.max(column.right, phrase.right);
      }
    }
    this.columns.sort((a, b) => a.left - b.left);
  }

  private isRuledOff(above: TextLine, below: TextLine): boolean {
    return coverageOf(rulesBetween(this.ruling, above, below), this.extent) > 0.85;
  }

  private reaches(above: TextLine, below: TextLine, next: TextLine, fit: Fit): boolean {
    const gap = (below.top - above.bottom) / Math.min(above.size, below.size);
    const matched = next.items.filter((phrase) => this.under(phrase).length === 1).length;
    const isFull = fit === 'row' && matched === next.items.length && matched >= 0.7 * this.columns.length;
    return gap < (isFull ? WIDEST_ROW_GAP_EM : WIDEST_GAP_EM);
  }

  /** Lines that are no rows are kept if a row follows them, a rule closes them in, or they finish a wrapped cell. */
  growDown(following: TextLine[]): void {
    let waiting: TextLine[] = [];
    let spanning = 0;
    for (const line of following) {
      const previous = waiting.at(-1) ?? (this.lines.at(-1) as TextLine);
      const fit = this.fitOf(line);
      if (fit === 'foreign' || !this.reaches(previous, line, line, fit) || this.opensAnother(previous, line)) break;
      if (fit === 'spanning') spanning += 1;
      waiting.push(line);
      if (spanning > MOST_SPANNING_LINES || waiting.length > MOST_LONE_LINES) return;
      if (fit !== 'row' && !(fit === 'lone' && waiting.length === 1 && this.finishesCell(previous, line))) continue;
      this.widen(line);
      this.lines.push(...waiting);
      [waiting, spanning] = [[], 0];
    }
    const closed = waiting.findIndex((line) => this.isClosedBelow(line));
    if (closed >= 0 && !this.isClosedBelow(this.lines.at(-1) as TextLine))
      this.lines.push(...waiting.slice(0, closed + 1));
  }

  private isClosedBelow(line: TextLine): boolean {
    return this.isRuledOff(line, { ...line, top: line.bottom, bottom: line.bottom + 1.4 * line.size });
  }

  private finishesCell(previous: TextLine, line: TextLine): boolean {
    const [phrase] = line.items as [Phrase];
    if (this.isRuledOff(previous, line) && !isFigure(phrase.text)) return false;
    if (this.under(phrase)[0] !== this.columns[0])
      return line.top - previous.bottom < (isDatum(phrase.text) ? 1.2 : 0.6) * line.size;
    const above = this.lines
      .slice(-2)
      .flatMap(({ items }) => items)
      .findLast((other) => overlapOf(other, phrase) > 0);
    return (
      above !== undefined &&
      phrase.top - above.bottom < 0.6 * line.size &&
      line.size > 0.95 * above.size &&
      readsOn(above.text, phrase.text)
    );
  }

  /** After figures and a space, a line of headings starts the next table. */
  private opensAnother(previous: TextLine, line: TextLine): boolean {
    const isHeadings = line.items.length > 1 && !line.items.slice(1).some(({ text }) => isDatum(text));
    const isNumeric = this.lines.filter(hasData).length > Math.max(1, this.lines.length / 2);
    const isApart = line.top - previous.bottom > 1.3 * line.size || previous !== this.lines.at(-1);
    return isHeadings && isNumeric && isApart;
  }

  /** Takes in the rows above the seed, then the headings, up to the rule or the space that tops them. */
  growUp(preceding: TextLine[]): void {
    let waiting: TextLine[] = [];
    let headings = 0;
    for (const line of preceding.toReversed()) {
      const next = waiting[0] ?? (this.lines[0] as TextLine);
      const fit = this.fitOf(line);
      if (fit === 'foreign' || !this.reaches(line, next, line, fit)) break;
      const isOverStub = line.left < centreOf(this.columns[0] ?? line) && line.items.length === 1;
      if (headings > 0) {
        const gap = (next.top - line.bottom) / line.size;
        const isRuled = rulesBetween(this.ruling, line, next).length > 0;
        if (this.isRuledOff(line, next) && (line.items.length === 1 || gap > 1.2) && !this.isClosedAbove(line)) break;
        if (gap > (isRuled ? 1.7 : 1.1) || (isOverStub && (fit === 'spanning' || waiting.length > 1))) break;
      }
      waiting.unshift(line);
      if (waiting.length > MOST_LONE_LINES) break;
      if (isOverStub || (line.items.length === 1 && headings === 0 && !this.isClosedAbove(line))) continue;
      if (!hasData(line) && this.lines.some(hasData)) headings += 1;
      if (fit === 'row' && headings === 0) this.widen(line);
      this.lines.unshift(...waiting);
      waiting = [];
    }
  }

  private isClosedAbove(line: TextLine): boolean {
    return this.isRuledOff({ ...line, top: line.top - 1.4 * line.size, bottom: line.top }, line);
  }
}

/** Lines that may start a table, the likeliest first: those with the most figures, then with the most phrases. */
export function seedsOf(lines: TextLine[]): TextLine[] {
  const worth = ({ items }: TextLine): number => items.length + items.filter(({ text }) => isDatum(text)).length;
  return lines.filter(({ items }) => items.length > 1).sort((a, b) => worth(b) - worth(a));
}
