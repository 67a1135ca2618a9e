import { type Content, type Html, html } from './html.ts';

export interface ReportColumn<Row> {
  heading: string;
  cell: (row: Row) => Content;
  /** Aligned to the right. */
  numeric?: boolean;
}

/** A long table scrolls under its headings. Rows for which `highlight` holds stand out. */
export function table<Row>(
  rows: readonly Row[],
  columns: ReportColumn<Row>[],
  highlight?: (row: Row) => boolean,
): Html {
  const alignment = (column: ReportColumn<Row>): Content => column.numeric && html` class="number"`;
  const headings = columns.map((column) => html`<th${alignment(column)}>${column.heading}</th>`);
  const lines = rows.map((row) => {
    const cells = columns.map((column) => html`<td${alignment(column)}>${column.cell(row)}</td>`);
    return html`<tr${highlight?.(row) && html` class="chosen"`}>${cells}</tr>\n`;
  });
  return html`<div class="scroll"><table><thead><tr>${headings}</tr></thead><tbody>${lines}</tbody></table></div>`;
}
