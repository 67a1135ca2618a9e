import { findAmounts } from '../../fields/amounts.ts';
import { findDates } from '../../fields/dates.ts';
import { findDurations } from '../../fields/durations.ts';
import { wordList } from '../../fields/word-list.ts';
import type { Passage } from '../../llm/passages.ts';
import type { Kind } from '../question/kinds.ts';
import { toQuestion } from '../question/question.ts';
import { nameToWords, termsOf } from '../question/terms.ts';
import { stemsOf } from '../text/words.ts';
import type { Slot } from './slots.ts';

// BM25's two constants.
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.5;
const WEIGHTS = {
  name: 1,
  description: 0.6,
  cue: 0.4,
  related: 0.3,
  heading: 1,
  definition: 2,
  kind: 3,
  withoutKind: 0.4,
};
const HEADING_CHARACTERS = 60;
/** Relevance has fallen by a third at this many tokens into the document, where boilerplate takes over. */
const FADING_TOKENS = 10_000;

const CUES = new Map(wordList('passage-cues').map(([type, ...words]) => [type, stemsOf(words.join(' '))]));
const hasDigits = (text: string): boolean => /\d/.test(text);
const SHOWS_KIND: Partial<Record<Kind, (text: string) => boolean>> = {
  date: (text) => hasDigits(text) && findDates(text).length > 0,
  duration: (text) => findDurations(text).length > 0,
  amount: (text) => findAmounts(text).length > 0,
  number: hasDigits,
};

interface Entry {
  passage: Passage;
  counts: Map<string, number>;
  length: number;
  /** The terms of the heading above it, and of the names that it defines. */
  heading: Set<string>;
  defined: Set<string>;
  tokensBefore: number;
}

/** A short line, or the few words that open a clause, as in "4.2 Late fees. If the…". */
function headingIn({ text, header }: Passage): string | undefined {
  const opening = /^[\W\d]*(?:\(?\w{1,3}[.)]\s)?(\p{Lu}[^.:\n]*)(?:[.:\n]|$)/u.exec(text)?.[1];
  return header === undefined && opening && opening.length <= HEADING_CHARACTERS ? opening : undefined;
}

function entriesOf(passages: Passage[]): Entry[] {
  let heading = new Set<string>();
  let tokensBefore = 0;
  return passages.map((passage, i) => {
    const own = passages[i - 1]?.element === passage.element ? undefined : headingIn(passage);
    if (own) heading = new Set(stemsOf(own));
    const terms = stemsOf(`${passage.header ?? ''} ${passage.text}`);
    const counts = new Map<string, number>();
    for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
    const defined = new Set(stemsOf(passage.text.match(/["“]\p{Lu}[^"“”]{2,40}["”]/gu)?.join(' ') ?? ''));
    tokensBefore += passage.tokens;
    return { passage, counts, length: terms.length, heading, defined, tokensBefore };
  });
}

/** What a slot is after; for a plain string, its name and description tell. */
export function kindOf({ path, field, description }: Slot): Kind {
  const single = field.type === 'array' || field.type === 'object' ? { type: 'string' as const } : field;
  return toQuestion(path.join(' '), { ...single, description }).kind;
}

function queryOf(slot: Slot): Map<string, number> {
  const { path, field, description } = slot;
  const query = new Map<string, number>();
  const add = (stem: string, weight: number): void => void query.set(stem, Math.max(weight, query.get(stem) ?? 0));
  for (const stem of CUES.get(kindOf(slot)) ?? []) add(stem, WEIGHTS.cue);
  const wordings = [
    [nameToWords(path.join(' ')), WEIGHTS.name],
    [`${description} ${field.type === 'enum' ? field.labels.join(' ') : ''}`, WEIGHTS.description],
  ] as const;
  for (const [wording, weight] of wordings) {
    for (const term of termsOf(wording)) {
      add(term.stem, weight * term.weight);
      for (const stem of term.related) add(stem, weight * term.weight * WEIGHTS.related);
    }
  }
  return query;
}

/** Gives, for a slot, the passages that bear on it, best first: by shared words, and by holding a value of its kind. */
export function rankerOf(passages: Passage[]): (slot: Slot) => Passage[] {
  const entries = entriesOf(passages);
  const meanLength = entries.reduce((sum, { length }) => sum + length, 1) / entries.length;
  const rarityOf = (term: string): number =>
    Math.log(1 + entries.length / (1 + entries.filter(({ counts }) => counts.has(term)).length));

  return (slot) => {
    const query = [...queryOf(slot)].map(([term, weight]) => ({ term, weight: weight * rarityOf(term) }));
    const showsKind = SHOWS_KIND[kindOf(slot)];
    const scored = entries.map(({ passage, counts, length, heading, defined, tokensBefore }) => {
      const damping = SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / meanLength);
      const words = query.reduce((sum, { term, weight }) => {
        const count = counts.get(term) ?? 0;
        const marked = (heading.has(term) ? WEIGHTS.heading : 0) + (defined.has(term) ? WEIGHTS.definition : 0);
        return sum + weight * ((count * (SATURATION + 1)) / (count + damping) + marked);
      }, 0);
      const typed = !showsKind ? words : showsKind(passage.text) ? words + WEIGHTS.kind : words * WEIGHTS.withoutKind;
      return { passage, score: typed / (1 + tokensBefore / (2 * FADING_TOKENS)) ** 0.5 };
    });
    return scored
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ passage }) => passage);
  };
}
