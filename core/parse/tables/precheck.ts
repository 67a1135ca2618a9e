import { overlapOf, union, widthOf } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import { isSignatureLine } from './cell-text.ts';
import { pairsOf } from './geometry.ts';
import { groupByLine, hasGap, type Phrase, piecesToPhrases } from './phrases.ts';
import { hasFiller, runToPieces } from './pieces.ts';
import type { Ruling } from './ruling.ts';

/** How far below a row the next may start, with wrapped cells between them. */
const ROW_REACH_EM = 14;

/** How far from a line of headings the rules over and under it may be. */
const RULE_REACH_EM = 1.5;

/** The cells under such headings may all be blank. */
function isBoxedHeadings(phrases: Phrase[], { across }: Ruling): boolean {
  const box = union(phrases);
  const reach = RULE_REACH_EM * (phrases[0]?.size ?? 0);
  const near = across.filter((rule) => rule.top > box.top - reach && rule.top < box.bottom + reach);
  return near.filter((rule) => overlapOf(rule, box) >= widthOf(box) - 1).length > 1;
}

/** A cheap test for most pages of prose: whether two lines near each other have a gap in the same place. */
export function mayHoldTable(runs: readonly Run[], ruling: Ruling): boolean {
  const pieces = runs.flatMap((run) => (hasFiller(run.text) ? runToPieces(run, []) : run));
  let gaps: { left: number; right: number; top: number }[] = [];
  for (const phrases of piecesToPhrases(
    groupByLine(pieces)
      .filter(hasGap)
      .flatMap(({ items }) => items),
    [],
  )) {
    if (phrases.length < 2 || phrases.some(({ text }) => isSignatureLine(text))) continue;
    if (isBoxedHeadings(phrases, ruling)) return true;
    const own = pairsOf(phrases).map(([before, after]) => ({ left: before.right, right: after.left, top: after.top }));
    const reach = ROW_REACH_EM * (phrases[0]?.size ?? 0);
    gaps = gaps.filter(({ top }) => (own[0]?.top ?? 0) - top < reach);
    if (own.some((gap) => gaps.some((earlier) => overlapOf(gap, earlier) > 2))) return true;
    gaps.push(...own);
  }
  return false;
}
