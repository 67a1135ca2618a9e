import { type Align, divide, type Sheet, type Span, type TextStyle } from './sheet.ts';

/** `span` counts the columns that the cell covers. */
export type Cell = string | (TextStyle & { text: string; span?: number; indent?: number });

export interface TableBlock {
  table: Cell[][];
  /** `grid` by default; `header` draws a line above and below the header rows and one under the table. */
  rules?: 'grid' | 'horizontal' | 'header' | 'none';
  /** Each column's share of the width. */
  widths?: number[];
  align?: Align[];
  /** Set in bold, and repeated on a new page. One by default. */
  headerRows?: number;
  shadeHeader?: boolean;
  size?: number;
  /** Points above and below each cell's text. */
  padding?: number;
}

interface PlacedCell {
  lines: string[];
  outer: Span;
  inner: Span;
  style: TextStyle;
}

const SIDE_PADDING = 5;

function placeRow(sheet: Sheet, block: TableBlock, row: Cell[], columns: Span[], isHeader: boolean): PlacedCell[] {
  let column = 0;
  return row.map((cell) => {
    const { text, span = 1, indent = 0, ...own } = typeof cell === 'string' ? { text: cell } : cell;
    const style: TextStyle = {
      bold: isHeader,
      size: block.size,
      align: span > 1 ? 'center' : block.align?.[column],
      ...own,
    };
    const covered = columns.slice(column, column + span);
    column += span;
    const outer = { left: covered[0]?.left ?? 0, width: covered.reduce((sum, { width }) => sum + width, 0) };
    const inner = { left: outer.left + SIDE_PADDING + indent, width: outer.width - 2 * SIDE_PADDING - indent };
    return { lines: sheet.wrap(text, inner.width, style), outer, inner, style };
  });
}

export function drawTable(sheet: Sheet, block: TableBlock, span: Span): void {
  const { table, rules = 'grid', headerRows = 1, padding = 3 } = block;
  const columnCount = Math.max(...table.map((row) => row.length));
  const columns = divide(span, block.widths ?? Array<number>(columnCount).fill(1), 0);
  const rows = table.map((row, index) => placeRow(sheet, block, row, columns, index < headerRows));
  const lineHeight = sheet.lineHeight({ size: block.size });
  const heightOf = (row: PlacedCell[]): number =>
    Math.max(...row.map(({ lines }) => lines.length)) * lineHeight + 2 * padding;
  const ruleAcross = (top: number): void => sheet.rule(span.left, top, span.left + span.width, top);

  function drawRow(row: PlacedCell[], index: number, opensPage: boolean): void {
    const { top } = sheet;
    const bottom = top + heightOf(row);
    if (block.shadeHeader && index < headerRows) sheet.shade(span, top, bottom - top);
    for (const { lines, outer, inner, style } of row) {
      for (const [number, line] of lines.entries())
        sheet.write(line, inner, top + padding + number * lineHeight, style);
      if (rules === 'grid') sheet.rule(outer.left, top, outer.left, bottom);
    }
    if (rules === 'grid') sheet.rule(span.left + span.width, top, span.left + span.width, bottom);
    if (rules !== 'none' && opensPage) ruleAcross(top);
    const closesPart = index === headerRows - 1 || index === rows.length - 1;
    if (rules === 'header' ? closesPart : rules !== 'none') ruleAcross(bottom);
    sheet.top = bottom;
  }

  sheet.makeRoom(rows.slice(0, headerRows + 1).reduce((sum, row) => sum + heightOf(row), 0));
  for (const [index, row] of rows.entries()) {
    const page = sheet.pageIndex;
    sheet.makeRoom(heightOf(row));
    const turned = sheet.pageIndex !== page;
    if (turned) for (const [at, header] of rows.slice(0, headerRows).entries()) drawRow(header, at, at === 0);
    drawRow(row, index, index === 0 || (turned && headerRows === 0));
  }
}
