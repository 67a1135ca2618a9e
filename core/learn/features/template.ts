import type { Body } from '../../extract/text/body.ts';
import { oncePerObject } from './blocks.ts';
import { type Template, wordPairsOf } from './extent.ts';
import { tokensOf } from './tokens.ts';

/** Word pairs that this share of the documents print are template text. Several layouts may share the documents. */
const TEMPLATE_SHARE = 0.2;
const MAX_TEMPLATE_PAIRS = 6000;
const TOKENS_READ = { first: 1500, last: 500 };
/** This share of the answered documents may be unlike the others. */
const UNUSUAL_SHARE = 0.1;

/** The word pairs at a document's start and end. */
export const pairsOf = oncePerObject((body: Body): Int32Array => {
  const { tokens } = tokensOf(body);
  const read = [...tokens.slice(0, TOKENS_READ.first), ...tokens.slice(TOKENS_READ.first).slice(-TOKENS_READ.last)];
  return Int32Array.from(wordPairsOf(read));
});

const shareOf = (pairs: Int32Array, isTemplate: (pair: number) => boolean): number =>
  pairs.filter(isTemplate).length / (pairs.length || 1);

export function templateOf(documents: Int32Array[]): { template: number[]; usualTemplateShare: number } {
  const counts = new Map<number, number>();
  for (const pairs of documents) for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  const least = Math.max(2, TEMPLATE_SHARE * documents.length);
  const common = [...counts]
    .filter(([, count]) => count >= least)
    .sort((a, b) => b[1] - a[1] || a[0] - b[0])
    .slice(0, MAX_TEMPLATE_PAIRS);
  // A document's own count is left out, as it is for one that comes later.
  const ofOthers = new Set(common.filter(([, count]) => count - 1 >= least).map(([pair]) => pair));
  const shares = documents.map((pairs) => shareOf(pairs, (pair) => ofOthers.has(pair))).sort((a, b) => a - b);
  return {
    template: common.map(([pair]) => pair),
    usualTemplateShare: shares[Math.floor(UNUSUAL_SHARE * shares.length)] ?? 0,
  };
}

/** From 0 for a document that is as like the answered ones as they are like each other, to 1 for one that shares nothing. */
export const noveltyOf = (pairs: Int32Array, template: Template, usualShare: number): number =>
  usualShare === 0 ? 0 : Math.max(0, 1 - shareOf(pairs, (pair) => template.has(pair)) / usualShare);
