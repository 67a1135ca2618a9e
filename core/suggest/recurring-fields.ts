import { countEach } from '../classify/documents/words.ts';
import type { ParsedDocument } from '../document/parsed.ts';
import { toNormalForm } from '../fields/normal-form.ts';
import type { ScalarType } from '../fields/registry.ts';
import type { Field, Fields } from '../pipeline/fields.ts';
import { type LabelledValue, labelledValues } from './labelled-values.ts';
import { toName } from './names.ts';

const TOLERANCES = {
  /** A label recurs in this share of the documents, and in two at least. */
  recurringShare: 0.3,
  /** This share of its values are of one type. */
  typeShare: 0.6,
  /** A label that stands more often than this in a document belongs to the rows of a table. */
  timesInADocument: 2.5,
  /** With fewer documents, a value that never changes may still be a field's. */
  documentsToTellConstants: 3,
  fields: 24,
};

type ValueKind = ScalarType | 'period';

/** Values of these kinds are wanted most. */
const KIND_WEIGHTS: Partial<Record<ValueKind, number>> = {
  period: 1.3,
  number: 1.3,
  party: 1.3,
  identifier: 1.1,
  string: 0.7,
};
const PARTY_LABEL =
  /\b(?:advertiser|agency|applicant|borrower|buyer|client|company|customer|employer|insured|landlord|lender|name|owner|payee|seller|supplier|tenant|vendor)$/i;
/** These describe the printout, or are part of an address or a sentence. */
const NO_LABEL = /\b(?:page|seite|print(?:ed)?)\b|^(?:p\.? ?o\.? box|postfach|suite|ste|floor|and|or)$/i;
const BETWEEN_DATES = /\s*[–—]\s*|\s+(?:-|to|through|bis|au)\s+|(?<=\/\d{2,4})-/;

const isDate = (text: string): boolean =>
  /\d.*\d/.test(text) && text.length <= 20 && toNormalForm(text, { type: 'date' }).ok;

function kindOf({ label, value }: LabelledValue): ValueKind {
  const ends = value.split(BETWEEN_DATES);
  if (ends.length === 2 && ends.every(isDate)) return 'period';
  if (
    /^[-(]?(?:[$€£¥]|[A-Z]{3} )? ?-?\d[\d,.' ]*[.,]\d\d\)?(?: ?[$€£]| [A-Z]{3})?$|^[$€£¥] ?\d[\d,]*$/.test(value) &&
    !/^\d\d?\.\d\d?\.\d\d$/.test(value)
  )
    return 'number';
  if (!/^\d+$/.test(value) && isDate(value)) return 'date';
  if (/^\S+@\S+\.\w+$/.test(value)) return 'email';
  if (/^[\d.,]+ ?%$/.test(value)) return 'percent';
  if (/\b(?:phone|tel|fax|mobile)/i.test(label) && /^[\d\s()+./-]{7,}$/.test(value)) return 'phone';
  if (/^(?=\S*\d)[\w/.-]{3,}(?: ?\/ ?\d{0,3})?$/.test(value)) return 'identifier';
  return PARTY_LABEL.test(label) ? 'party' : 'string';
}

const commonest = <T extends string>(items: T[]): T | undefined =>
  [...countEach(items)].sort(([, a], [, b]) => b - a)[0]?.[0] as T | undefined;

interface RecurringLabel {
  name: string;
  label: string;
  kind: ValueKind;
  score: number;
}

function toFields({ name, label, kind }: RecurringLabel): [string, Field][] {
  if (kind !== 'period') return [[name, { type: kind, description: label }]];
  const subject = name.replace(/_dates?$/, '');
  return [
    [`${subject}_start`, { type: 'date', description: `The first day of the ${label}.` }],
    [`${subject}_end`, { type: 'date', description: `The last day of the ${label}.` }],
  ];
}

/** A field for each label that recurs in these documents with a value that changes, the most promising first. */
export function recurringFields(documents: ParsedDocument[]): Fields {
  const found = documents.map((document) => labelledValues(document).filter(({ label }) => !NO_LABEL.test(label)));
  const least = Math.min(documents.length, Math.max(2, TOLERANCES.recurringShare * documents.length));
  const counts = countEach(found.flatMap((pairs) => [...new Set(pairs.map(({ label }) => toName(label)))]));
  const recurring = [...counts].filter(([name, count]) => name.length > 1 && count >= least).map(([name]) => name);

  function judge(name: string, sides: LabelledValue['side'][]): RecurringLabel[] {
    const all = found.map((pairs) => pairs.filter(({ label, side }) => sides.includes(side) && toName(label) === name));
    const pairs = all.flatMap((own) => own.slice(0, 1));
    const kind = commonest(pairs.map(kindOf));
    const values = pairs.filter((pair) => kindOf(pair) === kind).map(({ value }) => value);
    if (!kind || pairs.length < least || values.length < TOLERANCES.typeShare * pairs.length) return [];
    if (all.flat().length > TOLERANCES.timesInADocument * pairs.length) return [];
    const variety = new Set(values).size / values.length;
    if (documents.length >= TOLERANCES.documentsToTellConstants && new Set(values).size === 1) return [];
    // Any line of words stands under another.
    if (kind === 'string' && sides.includes('below')) return [];
    const areLabels = values.every((value) => recurring.includes(toName(value)));
    if (areLabels && documents.length >= TOLERANCES.documentsToTellConstants) return [];
    const score = (values.length / documents.length) * (0.5 + variety) * (KIND_WEIGHTS[kind] ?? 1);
    return [{ name, label: commonest(pairs.map(({ label }) => label)) ?? name, kind, score }];
  }

  const labels = recurring
    .flatMap((name) =>
      [...judge(name, ['after', 'right']), ...judge(name, ['below'])].sort((a, b) => b.score - a.score).slice(0, 1),
    )
    .sort((a, b) => b.score - a.score);
  return Object.fromEntries(labels.slice(0, TOLERANCES.fields).flatMap(toFields));
}
