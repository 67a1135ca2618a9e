import { overlapOf } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import { isSignatureLine } from './cell-text.ts';
import { pairsOf } from './geometry.ts';
import { piecesToPhrases } from './phrases.ts';
import { hasFiller, runToPieces } from './pieces.ts';

/** How far below a row the next may start, with wrapped cells between them. */
const ROW_REACH_EM = 14;

/** Whether two lines near each other have a gap in the same place. It reads the text alone, and so is cheap. */
export function mayHoldTable(runs: readonly Run[]): boolean {
  const pieces = runs.flatMap((run) => (hasFiller(run.text) ? runToPieces(run, []) : run));
  let gaps: { left: number; right: number; top: number }[] = [];
  for (const phrases of piecesToPhrases(pieces, [])) {
    if (phrases.length < 2 || phrases.some(({ text }) => isSignatureLine(text))) continue;
    const own = pairsOf(phrases).map(([before, after]) => ({ left: before.right, right: after.left, top: after.top }));
    const reach = ROW_REACH_EM * (phrases[0]?.size ?? 0);
    gaps = gaps.filter(({ top }) => (own[0]?.top ?? 0) - top < reach);
    if (own.some((gap) => gaps.some((earlier) => overlapOf(gap, earlier) > 2))) return true;
    gaps.push(...own);
  }
  return false;
}
