import { startsLowerCase } from '../layout/wording.ts';
import { isAtom, readsOn, wordCount } from './cell-text.ts';
import type { Entry, EntryLine } from './cells.ts';
import type { Column } from './columns.ts';
import { pairsOf, shareOf } from './geometry.ts';

/** Lines closer than this are staggered cells of one row, centred on each other. */
const STAGGER_EM = 0.85;
const LOOSEST_LEADING_EM = 1.5;
/** A step this much longer than the leading is the space between rows. */
const ROW_STEP = 1.18;

const stepOf = (above: EntryLine, below: EntryLine): number =>
  (below.bottom - above.bottom) / Math.max(above.size, below.size);

const lastIn = (row: Entry[], column: number): Entry | undefined => row.findLast(({ first }) => first === column);

/** One cell does not hold two figures or two ticks, nor a figure and a heading. */
const clashes = (row: Entry[], line: EntryLine): boolean =>
  line.items.some(({ first, last, text }) => {
    const cell = row.filter((entry) => entry.first <= last && entry.last >= first);
    if (cell.length === 0) return false;
    if (cell.every((entry) => isAtom(entry.text))) return isAtom(text) || (first > 0 && /^\p{Lu}/u.test(text));
    return first > 0 && isAtom(text) && line.items[0]?.first === 0 && !lastIn(row, 0);
  });

/** The first word of `lower` would not have fitted after `upper`. */
function wraps(upper: Entry, lower: Entry, column: Column | undefined): boolean {
  const firstWord = ((lower.right - lower.left) * (lower.text.split(' ')[0]?.length ?? 0)) / lower.text.length;
  return wordCount(upper.text) > 2 && upper.right + firstWord > (column?.right ?? Infinity);
}

/** Where the spacing says nothing, the words must: whether a line carries on the row above it. */
function carriesOn(row: Entry[], line: EntryLine, columns: Column[]): boolean {
  const shared = line.items.flatMap((lower) => {
    const upper = lastIn(row, lower.first);
    return upper ? [{ upper, lower }] : [];
  });
  const [label] = shared;
  const isAcross = (entries: Entry[]): boolean =>
    entries.length === 1 && entries.every(({ first, last }) => last > first);
  if (isAcross(row) !== isAcross(line.items) && (row[0]?.first !== 0 || line.items[0]?.first !== 0)) return false;
  if (!label) return true;
  const { upper, lower } = label;
  if (lower.first > 0) {
    return shared.length === 1 || shared.some((cell) => readsOn(cell.upper.text, cell.lower.text));
  }
  if (upper.leads || upper.text.endsWith(':')) return false;
  const awaitsValues = row.every(({ first }) => first === 0);
  if (awaitsValues) return readsOn(upper.text, lower.text) || (upper.last === 0 && wraps(upper, lower, columns[0]));
  if (lower.text.endsWith(':')) return false;
  if (line.items.length === 1) return readsOn(upper.text, lower.text);
  const opensInCapital = !startsLowerCase(row[0]?.text ?? '');
  return (
    opensInCapital &&
    shareOf(shared, (cell) => readsOn(cell.upper.text, cell.lower.text)) > (shared.length > 1 ? 0.5 : 0)
  );
}

/** Groups lines that no rule parts into rows, by their spacing, their figures and their words. */
export function linesToRows(lines: EntryLine[], columns: Column[]): Entry[][] {
  const steps = pairsOf(lines).map(([above, below]) => ({ above, below, step: stepOf(above, below) }));
  const leading = Math.min(...steps.map(({ step }) => step).filter((step) => step > 1));
  const isClose = (step: number): boolean => step < Math.min(leading, LOOSEST_LEADING_EM) * ROW_STEP;
  const close = steps.filter(({ step }) => isClose(step));
  const rowsAreSpaced =
    steps.length - close.length >= Math.max(2, steps.length / 8) &&
    !close.some(({ above, below }) => clashes(above.items, below));

  const rows: Entry[][] = [[...(lines[0]?.items ?? [])]];
  for (const { below, step } of steps) {
    const row = rows.at(-1) as Entry[];
    const joins =
      !clashes(row, below) &&
      (step < STAGGER_EM || (isClose(step) && (rowsAreSpaced || carriesOn(row, below, columns))));
    if (joins) row.push(...below.items);
    else rows.push([...below.items]);
  }
  return rows;
}
