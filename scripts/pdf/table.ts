import { type Align, divide, type PdfTextStyle, type PdfWriter, type TextColumn } from './writer.ts';

/** `span` counts the columns that the cell covers. */
export type PdfCell = string | (PdfTextStyle & { text: string; span?: number; indent?: number });

export interface TableBlock {
  table: PdfCell[][];
  /** `grid` by default. `header` rules only the header rows and the foot; `columns` adds lines between the columns. */
  rules?: 'grid' | 'horizontal' | 'header' | 'columns' | 'none';
  /** Each column's share of the width. */
  widths?: number[];
  align?: Align[];
  /** Set in bold, and repeated on a new page. One by default. */
  headerRows?: number;
  shadeHeader?: boolean;
  striped?: boolean;
  /** Dots lead from each row's label to its next cell. */
  leaders?: boolean;
  /** Where a short cell stands in a tall row, from 0 at the top to 1 at the bottom. */
  sink?: number;
  size?: number;
  /** Points above and below each cell's text. */
  padding?: number;
}

interface PlacedCell {
  lines: string[];
  outer: TextColumn;
  inner: TextColumn;
  style: PdfTextStyle;
}

const SIDE_PADDING = 5;

function placeRow(
  writer: PdfWriter,
  block: TableBlock,
  row: PdfCell[],
  columns: TextColumn[],
  isHeader: boolean,
): PlacedCell[] {
  let column = 0;
  return row.map((cell) => {
    const { text, span = 1, indent = 0, ...own } = typeof cell === 'string' ? { text: cell } : cell;
    const style: PdfTextStyle = {
      bold: isHeader,
      size: block.size,
      align: span > 1 ? 'center' : block.align?.[column],
      ...own,
    };
    const covered = columns.slice(column, column + span);
    column += span;
    const outer = { left: covered[0]?.left ?? 0, width: covered.reduce((sum, { width }) => sum + width, 0) };
    const inner = { left: outer.left + SIDE_PADDING + indent, width: outer.width - 2 * SIDE_PADDING - indent };
    return { lines: writer.wrap(text, inner.width, style), outer, inner, style };
  });
}

function drawText(writer: PdfWriter, cell: PlacedCell, top: number, lineHeight: number, leaders: boolean): void {
  for (const [number, line] of cell.lines.entries()) {
    const room = cell.inner.width - writer.widthOf(`${line} `, cell.style);
    const dots = leaders && number === cell.lines.length - 1 ? room / writer.widthOf('.', cell.style) : 0;
    const text = dots >= 4 ? `${line} ${'.'.repeat(dots)}` : line;
    writer.write(text, cell.inner, top + number * lineHeight, cell.style);
  }
}

export function drawTable(writer: PdfWriter, block: TableBlock, span: TextColumn): void {
  const { table, rules = 'grid', headerRows = 1, padding = 3, sink = 0 } = block;
  const columnCount = Math.max(...table.map((row) => row.length));
  const columns = divide(span, block.widths ?? Array<number>(columnCount).fill(1), 0);
  const rows = table.map((row, index) => placeRow(writer, block, row, columns, index < headerRows));
  const lineHeight = writer.lineHeight({ size: block.size });
  const depthOf = (row: PlacedCell[]): number => Math.max(...row.map(({ lines }) => lines.length));
  const heightOf = (row: PlacedCell[]): number => depthOf(row) * lineHeight + 2 * padding;
  const ruleAcross = (top: number, { left, width }: TextColumn = span): void =>
    writer.rule(left, top, left + width, top);
  const rulesEveryRow = rules === 'grid' || rules === 'horizontal';

  function drawRow(row: PlacedCell[], index: number, opensPage: boolean): void {
    const { top } = writer;
    const bottom = top + heightOf(row);
    const isHeader = index < headerRows;
    if (isHeader ? block.shadeHeader : block.striped && index % 2 === 0) writer.shade(span, top, bottom - top);
    for (const [at, cell] of row.entries()) {
      const drop = (depthOf(row) - cell.lines.length) * lineHeight * sink;
      const leaders = Boolean(block.leaders) && at === 0 && !isHeader && row.length > 1;
      drawText(writer, cell, top + padding + drop, lineHeight, leaders);
      const { left } = cell.outer;
      if (rules === 'grid' || (rules === 'columns' && at > 0)) writer.rule(left, top, left, bottom);
      if (index < headerRows - 1 && cell.lines[0] && rules === 'header') ruleAcross(bottom, cell.inner);
      if (index < headerRows - 1 && cell.lines[0] && rules === 'columns') ruleAcross(bottom, cell.outer);
    }
    if (rules === 'grid') writer.rule(span.left + span.width, top, span.left + span.width, bottom);
    if (rules !== 'none' && opensPage) ruleAcross(top);
    const closesPart = index === headerRows - 1 || index === rows.length - 1;
    if (rulesEveryRow || (closesPart && rules !== 'none')) ruleAcross(bottom);
    writer.top = bottom;
  }

  writer.makeRoom(rows.slice(0, headerRows + 1).reduce((sum, row) => sum + heightOf(row), 0));
  for (const [index, row] of rows.entries()) {
    const page = writer.pageIndex;
    writer.makeRoom(heightOf(row));
    const turned = writer.pageIndex !== page;
    if (turned) for (const [at, header] of rows.slice(0, headerRows).entries()) drawRow(header, at, at === 0);
    drawRow(row, index, index === 0 || (turned && headerRows === 0));
  }
}
