import type { Element, ParsedDocument } from './parsed.ts';
import { markStruckText } from './struck.ts';

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ').trim();

/** Backslashes before a pipe are doubled, or they would undo its escape. */
const escapeCell = (cell: string): string => oneLine(cell).replace(/(\\*)\|/g, '$1$1\\|');

function rowsToMarkdown(rows: string[][]): string {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const line = (cellAt: (column: number) => string): string =>
    `| ${Array.from({ length: width }, (_, column) => cellAt(column)).join(' | ')} |`;
  const [header, ...body] = rows.map((row) => line((column) => escapeCell(row[column] ?? '')));
  return [header, line(() => '---'), ...body].join('\n');
}

/** Empty for running headers, footers and page numbers. Prose is not escaped, so that a model can quote it as printed. */
export function elementToMarkdown(source: Element): string {
  const element = markStruckText(source);
  switch (element.type) {
    case 'page_header':
    case 'page_footer':
    case 'page_number':
      return '';
    case 'title':
      return `# ${oneLine(element.text)}`;
    case 'section_header':
      return `## ${oneLine(element.text)}`;
    case 'table':
      return element.rows?.length ? rowsToMarkdown(element.rows) : element.text;
    default:
      return element.text;
  }
}

const PAGE_WORD = /\b(?:page|seite|pagina|página|blatt|pg\.?|p\.)[ :|]*$/i;
const NUMBER_WORD = /(?:\b(?:no|nr|number|invoice|order|receipt|ticket)|[#°º])[ .:]*$/i;

/** A running line without the numbers that count pages. Any other number, such as an invoice's, stays. */
function withoutPageCount({ text, page }: Element): string {
  const namesPage = [...text.matchAll(/\d+/g)].some(({ index }) => PAGE_WORD.test(text.slice(0, index)));
  return text.replace(/\d+/g, (number, offset: number) => {
    const before = text.slice(0, offset);
    const mayCountPages = !namesPage && Number(number) <= page + 1 && !/\d[.,/-]$/.test(before) && !/^0/.test(number);
    return PAGE_WORD.test(before) || (mayCountPages && !NUMBER_WORD.test(before)) ? '#' : number;
  });
}

/** A running header or footer is kept where it first appears, since a letterhead may be printed nowhere else. */
export function toMarkdown(document: ParsedDocument): string {
  const seen = new Set<string>();
  function render(element: Element): string {
    if (element.type !== 'page_header' && element.type !== 'page_footer') return elementToMarkdown(element);
    const pattern = withoutPageCount(element);
    const isRepeat = seen.has(pattern) || seen.has(element.text);
    seen.add(pattern).add(element.text);
    return isRepeat ? '' : markStruckText(element).text;
  }
  return document.elements.map(render).filter(Boolean).join('\n\n');
}
