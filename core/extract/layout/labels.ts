import type { Kind } from '../question/kinds.ts';
import { type Question, type ScalarField, toQuestion } from '../question/question.ts';
import { nameToWords, splitDescription } from '../question/terms.ts';
import { CURRENCY_MARK } from './currency.ts';
import { hasRole, isKnownLabel, isPartyRole, mayStandFor, meaningsOf } from './meanings.ts';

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
  amount: 'amount, value, charge',
  code: 'number, code',
  number: 'number',
  party: 'name, company, address, details',
  name: 'name',
  address: 'address',
  email: 'email, address',
  phone: 'phone, number',
};
const [NEAR_MATCH, MINOR_WEIGHT] = [0.8, 0.06];
/** An unfamiliar word before the head, as in "daytime telephone", seldom makes the label another field's. */
const MODIFIER_CREDIT = 0.45;
/** Asides, rates and currencies: "VAT 20% (EUR)" is "VAT". */
const NOISE = new RegExp(`\\([^)]*\\)|@? ?[\\d.,]+ ?%|${CURRENCY_MARK.source}`, 'gu');

export const NUMBERING = /^(?:\d{1,2}[a-z]?[.)]?|[a-z][.)]) (?=\p{Lu})/u;

export const labelMeanings = (label: string): string[] => meaningsOf(label.replace(NOISE, ' ').replace(NUMBERING, ''));

/** What a label says in brackets, which a field may ask for or not: "Usage (kWh)". */
export const asideMeanings = (label: string): string[] => meaningsOf(label.match(/\([^)]*\)/g)?.join(' ') ?? '');

/** In a box or a cell, a count of hours is a bare number, and a merchant's name is a party's. */
function toFormQuestion(name: string, field: ScalarField): Question {
  const question = toQuestion(name, field);
  if (question.kind === 'duration' && (field.type === 'number' || field.type === 'integer'))
    return { ...question, kind: 'number', unit: undefined };
  const meanings = meaningsOf(nameToWords(name)).filter((meaning) => meaning !== 'name');
  const isParty =
    (meanings.length > 0 && meanings.every(isPartyRole)) ||
    /\b(?:that|who|which) (?:issued|sent)\b/i.test(question.wording);
  return question.kind === 'name' && isParty ? { ...question, kind: 'party' } : question;
}

export function toWanted(name: string, field: ScalarField): Wanted {
  const question = toFormQuestion(name, field);
  const { asked } = splitDescription(field.description ?? '');
  // "Issued" is a date's label, but in the description of a party it is a verb.
  const read = (words: string): string[] =>
    meaningsOf(words).filter((meaning) => meaning !== 'date' || question.kind === 'date');
  const [named, description] = [meaningsOf(nameToWords(name)), read(asked)];
  const isPriceOfLine = named.join() === 'price' && description.includes('amount');
  return {
    question,
    name: isPriceOfLine ? ['amount'] : named,
    opening: read(asked.split(/[,;:(]|\. /)[0] ?? ''),
    description,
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
  const { question, name, opening, description, generic } = wanted;
  if (label.length === 0) return 0;
  const implied = [...generic, ...context];
  const unsaid = (asked: string[]): string[] =>
    asked.filter((meaning) => label.includes(meaning) || !context.includes(meaning));
  const recall = (said: string[]): number =>
    Math.max(recallOf(unsaid(name), said, implied), 0.85 * recallOf(unsaid(opening), said, implied));
  const explains = (printed: string, index: number): number => {
    if (name.some((meaning) => matchOf(printed, meaning) > 0) || implied.includes(printed)) return 1;
    if (description.some((meaning) => matchOf(printed, meaning) > 0)) return 0.9;
    if ((printed === 'total' || printed === 'fee') && question.kind === 'amount') return 0.9;
    const isForeign = isKnownLabel(printed) && (hasRole(printed, 'qualifier') || name.some(isKnownLabel));
    if (isForeign) return 0;
    return index < label.length - 1 ? MODIFIER_CREDIT : label[0] === 'total' ? MODIFIER_CREDIT / 2 : 0;
  };
  const precision = label.reduce((sum, printed, index) => sum + explains(printed, index), 0) / label.length;
  const own = recall(label);
  // A question says much besides what is asked.
  const purity = question.kind === 'statement' ? Math.max(precision, 0.8) : precision;
  const score = Math.max(own, own > 0 ? 0.95 * recall([...label, ...scope]) : 0) * purity ** 1.3;
  // "INVOICE 2020-10": the title serves as the label of the document's number.
  const isTitle = label.every((printed) => context.includes(printed)) && name.join() !== label.join();
  if (!isTitle) return score;
  return question.kind === 'code' && name.every((meaning) => implied.includes(meaning) || meaning === 'reference')
    ? 0.85
    : 0;
}

/** The form's own date answers `date`, `invoice_date` and `visit_date`, but not `due_date`. */
export const isPlainDate = ({ question, name }: Wanted, context: string[]): boolean =>
  question.kind === 'date' &&
  name.includes('date') &&
  name.every(
    (meaning) =>
      meaning === 'date' ||
      hasRole(meaning, 'occasion') ||
      (context.length === 0 ? hasRole(meaning, 'document') : context.includes(meaning)),
  );
