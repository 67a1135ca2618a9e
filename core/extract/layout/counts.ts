import { labelMeanings } from './labels.ts';
import type { Cell } from './lines.ts';
import type { Row } from './listing.ts';
import { isWordy } from './row-kinds.ts';

interface Headed {
  headings: string[];
  rows: Row[];
}

const LEADING_COUNT = /^(\d{1,3})(?: ?[x×])? (?=\p{L})/u;

function splitCell(cell: Cell | undefined): Row {
  const [opening, count] = LEADING_COUNT.exec(cell?.text ?? '') ?? [];
  const [first, ...others] = cell?.stretches ?? [];
  if (!cell || !first || !opening || !count) return [undefined, cell];
  return [
    { ...cell, text: count, stretches: [{ ...first, end: first.start + count.length }] },
    {
      ...cell,
      text: cell.text.slice(opening.length),
      stretches: [{ ...first, start: first.start + opening.length }, ...others],
    },
  ];
}

/** A till prints "2 Flat white" as one phrase. Where most rows open so, the counts get a column of their own. */
export function splitCounts({ headings, rows }: Headed): Headed {
  const counted = rows.filter(([first]) => first && isWordy(first) && LEADING_COUNT.test(first.text));
  const hasColumn = headings.some((heading) => labelMeanings(heading).join() === 'quantity');
  if (hasColumn || counted.length <= rows.length / 2) return { headings, rows };
  return {
    headings: ['Quantity', '', ...headings.slice(1)],
    rows: rows.map(([first, ...rest]) => [...splitCell(first), ...rest]),
  };
}
