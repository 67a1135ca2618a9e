import type { Split } from '../document/parts.ts';
import type { PageKind } from './boundaries.ts';

/** What is known of one page of a file. */
export interface PageStart {
  page: number;
  kind: PageKind;
  /** That a document other than the first starts on it. */
  probability: number;
}

const CUT_PROBABILITY = 0.5;
const MAX_CONFIDENCE = 0.99;

/** Cuts where a start is likelier than not. A part is right if both its ends are, and no start lies between them. */
export function pagesToSplit(pages: PageStart[]): Split {
  const firsts = pages.flatMap(({ probability }, index) => (index === 0 || probability > CUT_PROBABILITY ? index : []));
  const parts = firsts.map((first, i) => {
    const end = firsts[i + 1] ?? pages.length;
    const own = pages.slice(first, end);
    const printed = own.filter(({ kind }) => kind !== 'blank' && kind !== 'separator');
    const kept = printed.length > 0 ? printed : own;
    const confidence = pages
      .slice(first, end + 1)
      .reduce((product, { probability }) => product * Math.max(probability, 1 - probability), 1);
    return {
      first: kept[0]?.page ?? 1,
      last: kept.at(-1)?.page ?? 1,
      confidence: Math.min(MAX_CONFIDENCE, Number(confidence.toFixed(3))),
    };
  });
  return { parts };
}
