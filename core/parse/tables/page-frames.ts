import { heightOf, union } from '../../document/geometry.ts';
import { isPostalLine } from '../layout/wording.ts';
import type { Run } from '../page.ts';
import { isAmount, wordCount } from './cell-text.ts';
import { shareOf } from './geometry.ts';
import { isBulleted } from './non-tables.ts';
import { groupByLine, type Phrase } from './phrases.ts';
import type { PageTable } from './table.ts';

/** In a frame, more than this share of the lines have nothing beside them. */
const MIN_LONE_LINES = 0.5;
const LABELLED_VALUE = /^\p{L}[^:]{1,40}: \S|^: \S/u;

/** With this share of its rows holding an amount, a grid is a table whatever else it holds. */
const MIN_AMOUNT_SHARE = 0.4;
/** More postcodes than this in the first column make a list of addresses. */
const MAX_BLOCK_POSTCODES = 2;
/** Rules part fewer of an address's lines than this. */
const MAX_RULED_SHARE = 0.66;
/** The share of phrases that read "Label: value" in boxes of a form. */
const MIN_LABELLED_SHARE = 0.3;
const MIN_LABELLED_VALUES = 4;
/** A page's frame is taller than this, in points, and has few rows. */
const MIN_FRAME_HEIGHT = 400;
const [MAX_FRAME_ROWS, MAX_FRAME_COLUMNS] = [4, 3];
/** A block such as an address has at least this many lines, of few words. */
const [MIN_BLOCK_LINES, MAX_BLOCK_LINE_WORDS] = [3, 4];
/** Text this much larger than the smallest is a title, which a table's cells do not hold. */
const TITLE_SIZE_RATIO = 1.45;

/**
 * Whether a grid only arranges blocks of text: an address beside an invoice's details, the boxes of a form, or a page
 * in a frame with a sidebar. `bands` is the number of parts that horizontal rules cut it into.
 */
export function isPageLayout({ phrases, columns, rows }: PageTable, bands: number): boolean {
  const lines = groupByLine(phrases);
  const amounts = lines.filter(({ items }) => items.some(({ text }) => isAmount(text)));
  if (amounts.length >= MIN_AMOUNT_SHARE * rows.length) return false;

  const isInFirstColumn = ({ right }: Phrase): boolean => right < (columns[1]?.left ?? Infinity);
  const mayBeAddress = (phrase: Phrase): boolean => isInFirstColumn(phrase) || (bands === 1 && columns.length > 2);
  const postcodes = phrases.filter((phrase) => mayBeAddress(phrase) && isPostalLine(phrase.text)).length;
  if (postcodes > 0 && postcodes <= MAX_BLOCK_POSTCODES && bands < lines.length * MAX_RULED_SHARE) return true;

  const isLabelled = ({ text }: Phrase): boolean => LABELLED_VALUE.test(text);
  if (columns.length === 1) return postcodes > 0 || phrases.filter(isLabelled).length > 1;
  const hasHeadings = bands > 1 && rows[0]?.every((cell) => groupByLine(cell).length === 1);
  if (hasHeadings) return false;
  if (columns.length > MAX_FRAME_COLUMNS) return false;
  // Labels that repeat from cell to cell are a table's.
  const labels = new Set(phrases.filter(isLabelled).map(({ text }) => text.split(':')[0] || text));
  if (labels.size >= Math.max(MIN_LABELLED_VALUES, MIN_LABELLED_SHARE * phrases.length)) return true;

  const isBlock = (cell: Run[]): boolean => {
    const own = groupByLine(cell);
    const words = cell.reduce((sum, { text }) => sum + wordCount(text), 0);
    return (
      own.length >= MIN_BLOCK_LINES &&
      words <= MAX_BLOCK_LINE_WORDS * own.length &&
      !isBulleted(own[0]?.items.map(({ text }) => text).join(' ') ?? '')
    );
  };
  if (bands > 1 && rows.length <= MAX_FRAME_ROWS && columns.length === 2 && rows[0]?.every(isBlock)) return true;

  const sizes = lines.map(({ size }) => size);
  const hasTitle = Math.max(...sizes) > TITLE_SIZE_RATIO * Math.min(...sizes);
  const isRagged = shareOf(lines, ({ items }) => items.length === 1) > MIN_LONE_LINES;
  return bands <= MAX_FRAME_ROWS && isRagged && (hasTitle || heightOf(union(phrases)) > MIN_FRAME_HEIGHT);
}
