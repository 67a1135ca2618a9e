import type { Kind } from '../question/kinds.ts';
import { type Question, type ScalarField, toQuestion } from '../question/question.ts';
import { nameToWords, splitDescription } from '../question/terms.ts';
import { anyOf, wordList } from '../values/word-list.ts';
import { mayStandFor, meaningsOf } from './meanings.ts';

/** A field, as the labels that it might have. */
export interface Wanted {
  question: Question;
  name: string[];
  /** The description's first phrase, which often reads like a label, and all of it. */
  opening: string[];
  description: string[];
  /** Meanings that only repeat the field's kind: "date" in a date's label. */
  generic: string[];
}

const GENERIC: Partial<Record<Kind, string>> = {
  date: 'date',
  amount: 'amount, value, charge, fee',
  code: 'number, code',
  number: 'number',
  party: 'name, company',
  name: 'name',
  address: 'address',
  email: 'email, address',
  phone: 'phone, number',
};
const [NEAR_MATCH, MINOR_WEIGHT] = [0.8, 0.2];
/** Asides, rates and currencies: "VAT 20% (EUR)" is "VAT". */
const NOISE = new RegExp(
  `\\([^)]*\\)|@? ?[\\d.,]+ ?%|(?<!\\p{L})${anyOf(wordList('currencies').map(([mark = '']) => mark))}(?!\\p{L})`,
  'gu',
);

export const labelMeanings = (label: string): string[] =>
  meaningsOf(label.replace(NOISE, ' ').replace(/^\d+[a-z]?[.)] /, ''));

export function toWanted(name: string, field: ScalarField): Wanted {
  const question = toQuestion(name, field);
  const { asked } = splitDescription(field.description ?? '');
  return {
    question,
    name: meaningsOf(nameToWords(name)),
    opening: meaningsOf(asked.split(/[,;:(]|\. /)[0] ?? ''),
    description: meaningsOf(asked),
    generic: meaningsOf(GENERIC[question.kind] ?? ''),
  };
}

const matchOf = (printed: string, wanted: string): number =>
  printed === wanted ? 1 : mayStandFor(printed, wanted) ? NEAR_MATCH : 0;

/** How much of what is asked the label says. Words that the kind of value or of document implies count little. */
function recallOf(asked: string[], label: string[], implied: string[]): number {
  let [found, total] = [0, 0];
  for (const meaning of asked) {
    const weight = implied.includes(meaning) ? MINOR_WEIGHT : 1;
    const match = Math.max(0, ...label.map((printed) => matchOf(printed, meaning)));
    found += weight * match;
    total += weight;
  }
  return total === 0 ? 0 : found / total;
}

/**
 * From 0 to 1, how surely a label is the field's: it must say what the field asks, and nothing else.
 * `context` is what goes without saying there: the kind of document. `scope` is the heading that the label is under.
 */
export function scoreLabel(wanted: Wanted, label: string[], context: string[], scope: string[] = []): number {
  const { name, opening, description, generic } = wanted;
  if (label.length === 0) return 0;
  const implied = [...generic, ...context];
  const unsaid = (asked: string[]): string[] =>
    asked.filter((meaning) => label.includes(meaning) || !context.includes(meaning));
  const recall = (said: string[]): number =>
    Math.max(recallOf(unsaid(name), said, implied), 0.85 * recallOf(unsaid(opening), said, implied));
  const explains = (printed: string): number => {
    if (name.some((meaning) => matchOf(printed, meaning) > 0) || implied.includes(printed)) return 1;
    return description.some((meaning) => matchOf(printed, meaning) > 0) ? 0.9 : 0;
  };
  const precision = label.reduce((sum, printed) => sum + explains(printed), 0) / label.length;
  const own = recall(label);
  const score = Math.max(own, own > 0 ? 0.95 * recall([...label, ...scope]) : 0) * precision ** 1.3;
  // "INVOICE 2020-10": the title serves as the label of the document's number.
  const isTitle = label.every((printed) => context.includes(printed)) && name.join() !== label.join();
  if (!isTitle) return score;
  return wanted.question.kind === 'code' &&
    name.every((meaning) => implied.includes(meaning) || meaning === 'reference')
    ? 0.85
    : 0;
}
