import { type Extent, overlapOf, union } from '../../document/geometry.ts';
import type { Element } from '../../document/parsed.ts';
import { plain } from '../../fields/found.ts';
import type { ListingCell, ListingLine } from './lines.ts';
import { isFigure, isMoney, isWordy, summaryKind } from './row-kinds.ts';

/** By column. */
export type ListingRow = (ListingCell | undefined)[];

interface Column extends Extent {
  heading: string;
}

/** Words this close under a row are more of its description. */
const RUN_ON_EM = 0.9;
const FIRST_ROW_REACH_EM = 6;
const SAMPLED_ROWS = 20;

export const filledCells = (row: ListingRow): ListingCell[] => row.filter((cell) => cell !== undefined);

const joinCells = (first: ListingCell, second: ListingCell): ListingCell => ({
  ...union([first, second]),
  spans: [...first.spans, ...second.spans],
  text: `${first.text} ${second.text}`,
});

/**
 * Rows under one set of headings. The parser's tables are only a start: one may hold several listings, and a
 * listing runs on past a gap or a page break, into another table or into lines that were taken for none.
 */
export class RowListing {
  readonly columns: Column[] = [];
  readonly rows: ListingRow[] = [];
  /** The words above it. */
  readonly title: string;
  table?: Element;
  /** For each column of `table`, the listing's. */
  private places = new Map<number | undefined, Column>();
  private last: ListingLine;
  private isPastTotal = false;
  /** Words on a line of their own before the first row show that such lines name what follows them. */
  private hasLeaders = false;
  private leader?: ListingCell;

  constructor(first: ListingLine, isHeadings: boolean, title: string) {
    [this.last, this.table, this.title] = [first, first.table, title];
    for (const cell of first.cells) this.addColumn(cell, isHeadings ? cell.text : '');
    if (!isHeadings) this.addRow(first, [...first.cells]);
  }

  get key(): string {
    return plain(this.columns.map(({ heading }) => heading).join(' '));
  }

  get isNumeric(): boolean {
    return this.rows.length === 0 || this.rows.slice(0, SAMPLED_ROWS).some((row) => filledCells(row).some(isFigure));
  }

  /** How many cells a row has. */
  private get usual(): number {
    const counts = this.rows.slice(0, SAMPLED_ROWS).map((row) => filledCells(row).length);
    return counts.length > 0 ? Math.max(...counts) : this.columns.length;
  }

  private addColumn({ left, right, column }: ListingCell, heading: string): Column {
    const added = { left, right, heading };
    const at = this.columns.findLastIndex((other) => other.left <= left) + 1;
    this.columns.splice(at, 0, added);
    for (const row of this.rows) row.splice(at, 0, undefined);
    this.places.set(column, added);
    return added;
  }

  private nearest(cell: ListingCell): Column {
    return this.columns.reduce((best, column) => (overlapOf(column, cell) > overlapOf(best, cell) ? column : best));
  }

  /** A table's column without a heading is a new one, unless a heading that is set off from it has no cells. */
  private adopt(cell: ListingCell, cells: ListingCell[]): Column {
    const nearest = this.nearest(cell);
    const isTaken = cells.some(({ column }) => this.places.get(column) === nearest);
    if (isTaken || this.rows.some((row) => row[this.columns.indexOf(nearest)])) return this.addColumn(cell, '');
    this.places.set(cell.column, nearest);
    return nearest;
  }

  private owns({ table }: ListingLine): boolean {
    return table !== undefined && table === this.table;
  }

  /** Within its table a cell keeps its column. Elsewhere it goes where it stands; neighbours in one column are joined. */
  private place(line: ListingLine): ListingRow {
    const homes = line.cells.map((cell) =>
      this.owns(line) ? (this.places.get(cell.column) ?? this.adopt(cell, line.cells)) : this.nearest(cell),
    );
    return this.columns.map((column) => {
      const [first, ...others] = line.cells.filter((_, index) => homes[index] === column);
      return first && others.reduce(joinCells, first);
    });
  }

  /** Of a line from outside the table: its figures stand under figures, and its words under words. */
  private resemblesRows(line: ListingLine, row: ListingRow): boolean {
    const [cells, model] = [filledCells(row), this.rows.at(-1)];
    if (cells.length < Math.max(2, this.usual * (this.isPastTotal ? 1 : 0.5))) return false;
    if (!model) return cells.some(isFigure) && line.top - this.last.bottom < FIRST_ROW_REACH_EM * line.em;
    if (!this.isNumeric) return line.table !== undefined && line.page > this.last.page && cells.length === this.usual;
    const agrees = row.every((cell, at) => !cell || !model[at] || !isFigure(model[at]) || !isWordy(cell));
    const hasPrices = filledCells(model).some(isMoney);
    const isWhole = cells.length >= this.usual - 1 || line.top - this.last.bottom < 2 * line.em;
    return agrees && isWhole && cells.some(hasPrices ? isMoney : isFigure) && !(this.isPastTotal && this.usual < 3);
  }

  private isItem(line: ListingLine, row: ListingRow): boolean {
    if (!this.owns(line)) return this.resemblesRows(line, row);
    const cells = line.cells.filter(({ text }) => /[\p{L}\d]/u.test(text));
    if (this.key === '' && !cells.some(isMoney)) return false;
    if (this.isPastTotal) return cells.length > 2 && cells.some(isFigure);
    return cells.length > 2 || (cells.length === 2 && (cells.some(isFigure) || !this.isNumeric || !this.rows[0]));
  }

  private addWords(line: ListingLine, row: ListingRow): void {
    const above = this.rows.at(-1);
    const isUnder = line.page === this.last.page && line.top - this.last.bottom < RUN_ON_EM * line.em;
    if (!above || this.hasLeaders) {
      if (this.owns(line) || isUnder) [this.hasLeaders, this.leader] = [true, filledCells(row)[0]];
      return;
    }
    const runsOn = (cell: ListingCell, upper: ListingCell | undefined): upper is ListingCell =>
      upper !== undefined && isWordy(upper) && Math.abs(cell.left - upper.left) < 2.5 * line.em;
    if (!isUnder || this.isPastTotal || !row.every((cell, at) => !cell || runsOn(cell, above[at]))) return;
    for (const [at, cell] of row.entries()) if (cell && above[at]) above[at] = joinCells(above[at], cell);
    this.last = line;
  }

  private addRow(line: ListingLine, row: ListingRow): void {
    if (this.leader && !filledCells(row).some(isWordy))
      row[this.columns.indexOf(this.nearest(this.leader))] ??= this.leader;
    for (const [at, column] of this.columns.entries()) {
      const { left, right } = row[at] ?? column;
      Object.assign(column, { left: Math.min(column.left, left), right: Math.max(column.right, right) });
    }
    this.rows.push(row);
    [this.last, this.leader, this.isPastTotal] = [line, undefined, false];
  }

  /** Reads the next line. True if it is a row, or sums rows up. */
  take(line: ListingLine): boolean {
    if (line.page > this.last.page + 1) return false;
    const summary = summaryKind(line.cells, this.usual);
    if (summary !== undefined) {
      this.isPastTotal ||= summary === 'total' && this.rows.length > 0;
      return true;
    }
    const row = this.place(line);
    const isItem = this.isItem(line, row);
    if (isItem) this.addRow(line, row);
    else if (line.cells.every(isWordy)) this.addWords(line, row);
    return isItem;
  }

  /** Its headings again, on a later page or over another section. */
  resume(line: ListingLine): void {
    const headed = this.columns.filter(({ heading }) => heading !== '');
    this.places = new Map(line.cells.map((cell, at) => [cell.column, headed[at] ?? this.nearest(cell)]));
    [this.table, this.last, this.isPastTotal] = [line.table, line, false];
  }

  /** A second line of headings, under those that span columns or wrap. */
  extendHeadings(line: ListingLine): void {
    for (const [at, cell] of this.place(line).entries()) {
      const column = this.columns[at] as Column;
      if (cell) column.heading = `${column.heading} ${cell.text}`.trim();
    }
    this.last = line;
  }
}
