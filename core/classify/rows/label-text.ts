import { lexicon } from '../documents/lexicon.ts';
import { spokenName, wordsOf } from '../documents/words.ts';
import type { Label } from './task.ts';

/** An embedding takes "(except cars)" to be about cars. */
const EXCLUSION = /\((?:except|excl\b|excluding|other than|but not)[^)]*\)/gi;
const NEGATION = /^(?:not|non|no)[- ]?/i;
const FORMULA_WORDS = 3;
/** A phrase in more than this share of the descriptions, and in more than a handful, tells none from another. */
const FORMULA_SHARE = 0.2;
const FORMULA_COUNT = 5;
/** More words cost time and gain next to nothing. They are still matched as words. */
const EMBEDDED_WORDS = { fewLabels: 48, manyLabels: 26 };
const MANY_LABELS = 200;
/** "(1)", "e.g." and punctuation, which take a fifth of a description's tokens. */
const PUNCTUATION = /\(\w\)|\b(?:e\.g|i\.e)\.|\/or\b|[()]|[,;.](?!\w)/g;

export const withoutExclusions = (text: string): string =>
  text.replace(EXCLUSION, '').replace(/\s+/g, ' ').trim() || text;

/** The texts whose vectors make up a label's, each with its share. */
export function viewsOf({ name, full }: LabelText, labelCount: number): [text: string, share: number][] {
  if (full === name) return [[name, 1]];
  if (labelCount >= MANY_LABELS) {
    return [
      [name, 0.35],
      [full.replace(PUNCTUATION, '').split(/\s+/, EMBEDDED_WORDS.manyLabels).join(' '), 0.65],
    ];
  }
  const opening = (text: string): string => text.split(' ', EMBEDDED_WORDS.fewLabels).join(' ');
  return [
    [name, 0.25],
    [opening(full), 0.5],
    [opening(full.slice(`${name}: `.length)), 0.25],
  ];
}

const phrasesIn = (words: string[]): string[] =>
  words.slice(FORMULA_WORDS - 1).map((_, start) => words.slice(start, start + FORMULA_WORDS).join(' '));

/** Takes out a taxonomy's set phrases, such as "This category covers". */
function withoutFormulas(descriptions: string[]): string[] {
  const split = descriptions.map((description) => description.split(/\s+/));
  const counts = new Map<string, number>();
  for (const words of split)
    for (const phrase of new Set(phrasesIn(words))) counts.set(phrase, (counts.get(phrase) ?? 0) + 1);
  const limit = Math.max(FORMULA_COUNT, FORMULA_SHARE * descriptions.length);
  return split.map((words) => {
    const kept = [...words];
    for (const [start, phrase] of phrasesIn(words).entries()) {
      if ((counts.get(phrase) ?? 0) > limit) kept.fill('', start, start + FORMULA_WORDS);
    }
    return kept.filter(Boolean).join(' ');
  });
}

/** A label as it is compared with texts. */
export interface LabelText {
  name: string;
  /** The name with what the description adds. */
  full: string;
  /** With the exclusions, whose words still hint at the label's field. */
  asGiven: string;
  /** It takes what its neighbours leave, as "Other Metal Mining" does. */
  isResidual: boolean;
  /** It takes what all others leave, as "other" does. */
  isCatchAll: boolean;
  /** It says only that a text is not of the one other label, as "not relevant" does. */
  isOpposite: boolean;
}

export function labelsToTexts(labels: Label[]): LabelText[] {
  const descriptions = withoutFormulas(labels.map(({ description }) => description));
  const names = labels.map(({ name }) => withoutExclusions(spokenName(name)));
  return labels.map((label, index) => {
    const name = names[index] ?? '';
    const description = withoutExclusions(descriptions[index] ?? '');
    const words = wordsOf(name);
    const isLeftover = (word: string): boolean => lexicon.catchAllNames.has(word);
    const isResidual = words.some(isLeftover);
    const denies =
      labels.length === 2 &&
      NEGATION.test(name) &&
      name.replace(NEGATION, '').toLowerCase() === names[1 - index]?.toLowerCase();
    // An embedding hardly sees a "not", so the name would match the very texts that it excludes.
    const wording =
      denies && description
        ? { name: description, full: description }
        : { name, full: description ? `${name}: ${description}` : name };
    return {
      ...wording,
      isOpposite: denies && !description,
      asGiven: `${spokenName(label.name)}: ${descriptions[index]}`,
      isResidual,
      isCatchAll: isResidual && words.every((word) => isLeftover(word) || lexicon.stopWords.has(word)),
    };
  });
}
