/** Without it, Excel reads a CSV file in the machine's legacy code page. */
export const BYTE_ORDER_MARK = '\ufeff';

const FORMULA_START = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;
const SIGNED_NUMBER = /^\s*[+-][$€£]?(?:\d[\d.,]*|\.\d+)(?:e[+-]?\d+)?%?\s*$/i;
const ONLY_DASHES = /^\s*-+\s*$/;
/** A spreadsheet may split a CSV file at any of these, by its locale. TSV is also read by tools that know no quotes. */
const QUOTED_IN_CSV = /[",;\t\r\n]/;
const QUOTED_IN_TSV = /["\t\r\n]/;

export const runsAsFormula = (text: string): boolean =>
  FORMULA_START.test(text) && !SIGNED_NUMBER.test(text) && !ONLY_DASHES.test(text);

/** A spreadsheet shows a cell that starts with an apostrophe as text. */
function csvCell(text: string, needsQuotes: RegExp): string {
  const inert = runsAsFormula(text) ? `'${text}` : text;
  return needsQuotes.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One line of an RFC 4180 file, with its line break. */
export const csvLine = (cells: readonly string[], delimiter = ','): string =>
  `${cells.map((cell) => csvCell(cell, delimiter === '\t' ? QUOTED_IN_TSV : QUOTED_IN_CSV)).join(delimiter)}\r\n`;
