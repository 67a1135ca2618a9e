import { logistic } from '../rank/linear.ts';
import type { Body } from '../text/body.ts';
import { type Section, sectionsOf } from './sections.ts';
import { statementsOf } from './statements.ts';
import { judgeField } from './yes-no.ts';

/** The clauses that bear on a yes/no question, the likeliest to decide it first, each with a score from 0 to 1. */
export function rankSections(body: Body, name: string, description?: string): { section: Section; score: number }[] {
  const odds = new Map<Section, number>();
  for (const { index, score } of judgeField(body, name, description).statements) {
    const section = sectionsOf(body)[statementsOf(body)[index]?.section ?? -1];
    if (section) odds.set(section, (odds.get(section) ?? 0) + Math.exp(score));
  }
  return [...odds]
    .map(([section, sum]) => ({ section, score: logistic(Math.log(sum)) }))
    .sort((a, b) => b.score - a.score);
}
