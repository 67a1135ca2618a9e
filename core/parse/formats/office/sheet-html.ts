// LibreOffice writes a workbook as one table for each sheet, after a list of the sheets.

const SHEET_LIST = /<center>\s*<h1>[^<]*<\/h1>\s*<a href="#table\d.*?<\/center>/is;
/** "Sheet 1: Orders". */
const SHEET_TITLE = /<h1>[^<]*<em>(.*?)<\/em><\/h1>/gi;
const FILLED_CELL = /<td\b[^>]*>(?!(?:<(?!\/td)[^>]*>|\s)*<\/td>)/gi;
/** A lone row with this many cells is the heading of the rows below it. */
const MIN_HEADING_CELLS = 3;

/** Leaves out LibreOffice's own words, and ends a table at each empty row: a sheet often holds several. */
export function tidySheetHtml(html: string): string {
  let filledCounts: number[] = [];
  return html
    .replace(SHEET_LIST, '')
    .replace(SHEET_TITLE, '<h3>$1</h3>')
    .replace(/<tr\b.*?<\/tr>|<table\b/gis, (row) => {
      const filled = row.match(FILLED_CELL)?.length ?? 0;
      const isAfterHeading = filledCounts.length === 1 && (filledCounts[0] ?? 0) >= MIN_HEADING_CELLS;
      if (filled > 0) filledCounts.push(filled);
      if (filled > 0 || (isAfterHeading && row.endsWith('>'))) return row;
      filledCounts = [];
      return row.endsWith('>') ? '</table><table>' : row;
    });
}
