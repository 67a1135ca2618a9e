import { type Run, runToWords } from '../../page.ts';

/** How far a second printing may lie from the first. */
const SHIFT_EM = 0.2;
/** Enough runs to reach back over a line that is drawn letter by letter. */
const LOOK_BACK = 200;

const overlap = (a: Run, b: Run): boolean => Math.min(a.right, b.right) - Math.max(a.left, b.left) > SHIFT_EM * a.size;

/** Drops words that are printed again on top of themselves, as some programs do for bold type or a shadow. */
export function dropOverprints(runs: Run[]): Run[] {
  const kept: Run[] = [];
  for (const run of runs.toSorted((a, b) => a.top - b.top)) {
    const shift = SHIFT_EM * run.size;
    let words: Run[] | undefined;
    for (let i = kept.length - 1; i >= Math.max(0, kept.length - LOOK_BACK); i--) {
      const under = kept[i];
      if (!under || run.top - under.top > shift) break;
      if (!overlap(run, under)) continue;
      const printed = runToWords(under);
      const all = words ?? runToWords(run);
      const fresh = all.filter(
        (word) => !printed.some((first) => first.text === word.text && Math.abs(first.left - word.left) < shift),
      );
      if (fresh.length === all.length) continue;
      under.bold ||= all.length - fresh.length === printed.length;
      words = fresh;
    }
    if (words) kept.push(...words);
    else kept.push(run);
  }
  return kept;
}
