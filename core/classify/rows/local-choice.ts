import type { LabelRanking, Scorer } from './scorer.ts';
import type { Choice } from './verdict.ts';

const CLAUSE_END = /(?<=[.!?;。！？])\s+|\n+|,\s|\s(?:and|but|also|plus|while|as well as|&)\s/i;
const MAX_CLAUSES = 16;
const LABEL_PROBABILITY = 0.6;

/** What the scorer makes of one text. */
export interface LocalPrediction {
  choices: Choice[];
  ranking: LabelRanking;
}

const toChoice = ({ label, probability }: LabelRanking[number]): Choice => ({
  label,
  confidence: Number(probability.toFixed(3)),
});

/** In a long text, neighbouring clauses are joined. */
function clausesOf(text: string): string[] {
  const clauses = text.split(CLAUSE_END).filter((clause) => /\p{L}{2}/u.test(clause));
  if (clauses.length < 2) return [];
  const size = Math.ceil(clauses.length / MAX_CLAUSES);
  return Array.from({ length: Math.ceil(clauses.length / size) }, (_, i) =>
    clauses.slice(i * size, (i + 1) * size).join(' '),
  );
}

/** A label's probability is the best that it has in any clause or in the whole. */
function merged(rankings: LabelRanking[]): LabelRanking {
  const best = new Map<string, number>();
  for (const { label, probability } of rankings.flat()) best.set(label, Math.max(probability, best.get(label) ?? 0));
  return [...best]
    .map(([label, probability]) => ({ label, probability }))
    .sort((a, b) => b.probability - a.probability);
}

/** Labels compete for a text as a whole, so several are found by giving each clause its own. */
export async function localPredictions(
  scorer: Scorer,
  texts: string[],
  k: number,
  multilabel: boolean,
): Promise<LocalPrediction[]> {
  if (!multilabel)
    return (await scorer.rank(texts, k)).map((ranking) => ({ ranking, choices: ranking.slice(0, 1).map(toChoice) }));
  const parts = texts.map((text) => [text, ...clausesOf(text)]);
  const rankings = await scorer.rank(parts.flat(), k);
  let end = 0;
  return parts.map(({ length }) => {
    end += length;
    const ranking = merged(rankings.slice(end - length, end));
    const choices = ranking
      .filter(({ probability }, place) => place === 0 || probability >= LABEL_PROBABILITY)
      .map(toChoice);
    return { ranking: ranking.slice(0, k), choices };
  });
}
