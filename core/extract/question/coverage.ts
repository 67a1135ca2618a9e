import type { Term } from './terms.ts';

/** The weighted mean over the terms of how well each is met, from 0 to 1. */
export function meanOver(terms: Term[], met: (term: Term) => number): number {
  let [sum, total] = [0, 0];
  for (const term of terms) {
    sum += term.weight * met(term);
    total += term.weight;
  }
  return total === 0 ? 0 : sum / total;
}

export const indexOfTerm = (term: Term, words: string[], match: 'same' | 'related'): number =>
  match === 'same' ? words.indexOf(term.stem) : words.findIndex((word) => word === term.stem || term.related.has(word));

/** The share of the terms that the words hold, themselves or (with `related`) as words of like meaning. */
export const coverage = (terms: Term[], words: string[], match: 'same' | 'related'): number =>
  meanOver(terms, (term) => Number(indexOfTerm(term, words, match) >= 0));
