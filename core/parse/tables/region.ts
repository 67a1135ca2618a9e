import type { Rect } from '../../document/geometry.ts';
import { centreOf, type Extent, overlapOf, widthOf } from '../../document/geometry.ts';
import { isDataValue, wordCount } from './cell-text.ts';
import { coverageOf } from './geometry.ts';
import type { Phrase, PhraseLine } from './phrases.ts';
import { type Ruling, rulesBetween } from './ruling.ts';
import { splitAtGutters } from './tight-cells.ts';

/** A line of running text has more words than this, and fills this share of the table's width. */
export const PROSE = { words: 7, widthShare: 0.7 };
/** Text this far right of the table is no part of it. */
const MAX_SIDE_GAP_EM = 3;
/** The share of the columns that a full row fills, and of the width that a rule between rows covers. */
const [FULL_ROW_SHARE, MIN_RULE_COVERAGE] = [0.7, 0.85];

/**
 * How a line stands to the columns found so far:
 * - `full`: a row that fills most of them;
 * - `row`: two or more phrases, in separate columns;
 * - `lone`: one phrase, within a column;
 * - `spanning`: some phrase lies over several columns;
 * - `foreign`: running text, or something off to one side.
 */
export type LineFit = 'full' | 'row' | 'lone' | 'spanning' | 'foreign';

/** How far from a line its closing rule may be. */
const RULE_REACH_EM = 1.4;

export const hasData = ({ items }: { items: Phrase[] }): boolean =>
  items.slice(1).some(({ text }) => isDataValue(text));

/** The lines of a table as it grows, and a rough idea of its columns. */
export class TableRegion {
  readonly lines: PhraseLine[];
  readonly ruling: Ruling;
  private readonly columns: Extent[];

  constructor(seed: PhraseLine[], columns: Extent[], ruling: Ruling) {
    this.lines = [...seed];
    this.columns = columns.map(({ left, right }) => ({ left, right }));
    this.ruling = ruling;
  }

  private get extent(): Extent {
    return { left: this.columns[0]?.left ?? 0, right: this.columns.at(-1)?.right ?? 0 };
  }

  private under(phrase: Extent): Extent[] {
    return this.columns.filter((column) => overlapOf(column, phrase) > 0);
  }

  private cellsOf({ items }: PhraseLine): Phrase[] {
    return items.flatMap((phrase) => splitAtGutters(phrase, this.columns));
  }

  /** It starts among the row labels. */
  startsInFirstColumn(thing: Extent): boolean {
    const [labels, next] = this.columns;
    return labels !== undefined && thing.left < Math.max(centreOf(labels), Math.min(labels.right, next?.left ?? 0));
  }

  fitOf(line: PhraseLine): LineFit {
    const items = this.cellsOf(line);
    const spanning = items.filter((phrase) => this.under(phrase).length > 1);
    const isProse = (phrase: Phrase): boolean =>
      wordCount(phrase.text) > PROSE.words &&
      this.startsInFirstColumn(phrase) &&
      widthOf(phrase) > PROSE.widthShare * widthOf(this.extent);
    if (spanning.some(isProse)) return 'foreign';
    if (spanning.length > 0) return spanning.length * 3 <= items.length && hasData({ items }) ? 'row' : 'spanning';
    if (items.every((phrase) => phrase.left > this.extent.right + MAX_SIDE_GAP_EM * phrase.size)) return 'foreign';
    if (items.length === 1) return 'lone';
    const isFull =
      items.length >= FULL_ROW_SHARE * this.columns.length && items.every((phrase) => this.under(phrase).length === 1);
    return isFull ? 'full' : 'row';
  }

  widen(line: PhraseLine): void {
    const items = this.cellsOf(line);
    for (const phrase of items) {
      const [column, second] = this.under(phrase);
      if (!column) {
        this.columns.push({ left: phrase.left, right: phrase.right });
      } else if (!second && items.filter((other) => overlapOf(other, column) > 0).length === 1) {
        column.left = Math.min(column.left, phrase.left);
        column.right = Math.max(column.right, phrase.right);
      }
    }
    this.columns.sort((a, b) => a.left - b.left);
  }

  /** A rule as wide as the table passes between them. */
  isRuledOff(above: Rect, below: Rect): boolean {
    return coverageOf(rulesBetween(this.ruling, above, below), this.extent) > MIN_RULE_COVERAGE;
  }

  hasRuleUnder(line: PhraseLine): boolean {
    const y = line.bottom + RULE_REACH_EM * line.size;
    return this.isRuledOff(line, { ...line, top: y, bottom: y });
  }

  hasRuleOver(line: PhraseLine): boolean {
    const y = line.top - RULE_REACH_EM * line.size;
    return this.isRuledOff({ ...line, top: y, bottom: y }, line);
  }
}
