import { labelMeanings } from '../question/meanings.ts';
import type { ListingCell } from './lines.ts';
import type { ListingRow } from './listing.ts';
import { isWordy } from './row-kinds.ts';

export interface HeadedRows {
  headings: string[];
  rows: ListingRow[];
}

const LEADING_COUNT = /^(\d{1,3})(?: ?[x×])? (?=\p{L})/u;

function splitCell(cell: ListingCell | undefined): ListingRow {
  const [opening, count] = LEADING_COUNT.exec(cell?.text ?? '') ?? [];
  const [first, ...others] = cell?.spans ?? [];
  if (!cell || !first || !opening || !count) return [undefined, cell];
  return [
    { ...cell, text: count, spans: [{ ...first, end: first.start + count.length }] },
    {
      ...cell,
      text: cell.text.slice(opening.length),
      spans: [{ ...first, start: first.start + opening.length }, ...others],
    },
  ];
}

/** A till prints "2 Flat white" as one phrase. Where most rows open so, the counts get a column of their own. */
export function splitCounts({ headings, rows }: HeadedRows): HeadedRows {
  const counted = rows.filter(([first]) => first && isWordy(first) && LEADING_COUNT.test(first.text));
  const hasColumn = headings.some((heading) => labelMeanings(heading).join() === 'quantity');
  if (hasColumn || counted.length <= rows.length / 2) return { headings, rows };
  return {
    headings: ['Quantity', '', ...headings.slice(1)],
    rows: rows.map(([first, ...rest]) => [...splitCell(first), ...rest]),
  };
}

const TWO_FIGURES = /^(-?\d[\d.]*[.,]\d+ ?%?|\d+ ?%) (-?\d[\d.,]*[.,]\d\d)$/;

function splitFigures(cell: ListingCell | undefined): ListingRow {
  const [, first, second] = TWO_FIGURES.exec(cell?.text ?? '') ?? [];
  const [span] = cell?.spans ?? [];
  if (!cell || !span || !first || !second) return [undefined, cell];
  return [
    { ...cell, text: first, spans: [{ start: span.start, end: span.start + first.length }] },
    { ...cell, text: second, spans: [{ start: span.end - second.length, end: span.end }] },
  ];
}

/** Two columns of figures that were printed close enough to be read as one. */
export function splitJoinedColumn({ headings, rows }: HeadedRows): HeadedRows {
  const at = headings.findIndex(
    (_, column) => rows.filter((row) => TWO_FIGURES.test(row[column]?.text ?? '')).length > rows.length / 2,
  );
  if (at < 0) return { headings, rows };
  const [, first = '', second = ''] = /^(?:(.*) )?(\S*)$/.exec(headings[at] ?? '') ?? [];
  return {
    headings: headings.toSpliced(at, 1, first, second),
    rows: rows.map((row) => row.toSpliced(at, 1, ...splitFigures(row[at]))),
  };
}
