import { centreOf, type Rect, union, widthOf } from '../../document/geometry.ts';
import { letterCount, type PageContent } from '../content.ts';
import { compose } from '../frame.ts';
import type { Run } from '../page.ts';
import { runsToLines } from './lines.ts';
import { SPREAD } from './tolerances.ts';
import { endsSentence, pageNumberOf, startsLowerCase } from './wording.ts';

/** Lines of words that fill the half's width. The left or right half of a wide table has none. */
function hasProse(runs: Run[], pageWidth: number): boolean {
  const isLong = (run: Run): boolean => widthOf(run) > SPREAD.proseWidthShare * pageWidth;
  const long = runs.filter(isLong);
  const isMostlyLong = letterCount(long) > SPREAD.proseShare * letterCount(runs);
  return (
    long.length >= SPREAD.minProseLines &&
    isMostlyLong &&
    long.some(({ text }) => startsLowerCase(text) || endsSentence(text))
  );
}

function footNumber(runs: Run[]): number {
  const { top } = runs.reduce((lowest, run) => (run.top > lowest.top ? run : lowest));
  return Number(pageNumberOf(runsToLines(runs.filter((run) => run.bottom > top)).at(-1)?.text ?? ''));
}

/** One half of a sheet as a page of its own. Its boxes still lead back to the whole sheet. */
function halfOf(page: PageContent, offset: number): PageContent {
  const { frame, runs } = page.main;
  const width = frame.width / 2;
  const take = <T extends Rect>(rects: T[]): T[] =>
    rects
      .filter((rect) => centreOf(rect) >= width === offset > 0)
      .map((rect) => ({ ...rect, left: rect.left - offset, right: rect.right - offset }));
  return {
    ...page,
    main: {
      frame: { ...frame, width, toSheet: compose([1, 0, 0, 1, offset, 0], frame.toSheet) },
      runs: take(runs).map((run) => ({ ...run, wordEdges: run.wordEdges?.map((edge) => edge - offset) })),
    },
    others: offset > 0 ? page.others : [],
    rules: take(page.rules),
    shades: take(page.shades),
    figures: take(page.figures),
    fields: take(page.fields),
  };
}

/** The two pages of a spread, each with its own headers, columns and tables. Any other page is left whole. */
export function splitSpread(page: PageContent): PageContent[] {
  const { frame, runs } = page.main;
  if (frame.width < SPREAD.minAspect * frame.height) return [page];
  const fold = frame.width / 2;
  const [left, right] = [runs.filter((run) => run.left < fold), runs.filter((run) => run.left >= fold)];
  if (left.length === 0 || right.length === 0) return [page];
  const margin = Math.min(fold - union(left).right, union(right).left - fold);
  const isCrossed = page.rules.some((rule) => rule.left < fold - margin && rule.right > fold + margin);
  if (margin < SPREAD.minMarginShare * fold || isCrossed) return [page];
  const arePages = footNumber(left) + 1 === footNumber(right) || (hasProse(left, fold) && hasProse(right, fold));
  return arePages ? [halfOf(page, 0), halfOf(page, fold)] : [page];
}
