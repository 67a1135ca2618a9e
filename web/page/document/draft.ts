import type { JsonValue } from '../../../core/document/results.ts';
import type { Field } from '../../../core/pipeline/fields.ts';
import type { PageQuote } from '../../api/answers.ts';
import type { ReviewChange } from '../../api/requests.ts';
import { type ReviewItem, TYPE } from './items.ts';
import type { SelectedWords } from './selection.ts';

/** The way from a field's value to one input: indexes of arrays and names of properties. */
export type ValuePath = (string | number)[];

/** A correction that is being written. */
export interface CorrectionDraft {
  name: string;
  /** That of the value which the writer has seen. */
  revision: string | undefined;
  value: JsonValue;
  /** The input that selected words go to. */
  focus: ValuePath;
  /** The words that were selected on the page, for each input. */
  quotes: Map<string, PageQuote>;
  /** For each item of a list: its position before the correction. Undefined for one that was added. */
  origins: (number | undefined)[];
  problem?: string;
  /** The writer has been told of a change by someone else, and may now replace it. */
  overrules?: boolean;
}

const isComposite = ({ type }: Field): boolean => type === 'array' || type === 'object';

export const partOf = (value: JsonValue, step: string | number): JsonValue =>
  value !== null && typeof value === 'object' ? (new Map(Object.entries(value)).get(String(step)) ?? null) : null;

export function withPart(value: JsonValue, [step, ...rest]: ValuePath, part: JsonValue): JsonValue {
  if (step === undefined) return part;
  const inner = withPart(partOf(value, step), rest, part);
  if (typeof step === 'string') return { ...(typeof value === 'object' ? value : {}), [step]: inner };
  return (Array.isArray(value) ? value : []).toSpliced(step, 1, inner);
}

export function firstInput(field: Field): ValuePath {
  if (field.type === 'array') return [0, ...firstInput(field.items)];
  const [first] = field.type === 'object' ? Object.entries(field.properties) : [];
  return first ? [first[0], ...firstInput(first[1])] : [];
}

function fieldAt(field: Field | undefined, [step, ...rest]: ValuePath): Field | undefined {
  if (step === undefined) return field;
  return fieldAt(
    field?.type === 'array' ? field.items : field?.type === 'object' ? field.properties[step] : undefined,
    rest,
  );
}

export const listOf = (value: JsonValue): JsonValue[] => (Array.isArray(value) ? value : []);

export const startDraft = (
  { name, revision, value, field }: ReviewItem,
  focus = firstInput(field),
): CorrectionDraft => ({
  ...{ name, revision, value, focus },
  quotes: new Map(),
  origins: listOf(value).map((_item, at) => at),
});

export const withRow = (draft: CorrectionDraft, field: Field): CorrectionDraft => ({
  ...draft,
  value: [...listOf(draft.value), null],
  focus: firstInput(field).with(0, listOf(draft.value).length),
  origins: [...draft.origins, undefined],
});

export function withoutRow(draft: CorrectionDraft, at: number): CorrectionDraft {
  const quotes = [...draft.quotes].flatMap(([path, quote]): [string, PageQuote][] => {
    const row = Number.parseInt(path, 10);
    return row === at ? [] : [[path.replace(/^\d+/, String(row > at ? row - 1 : row)), quote]];
  });
  const value = listOf(draft.value).toSpliced(at, 1);
  const focus = draft.focus.with(0, Math.max(0, Math.min(at, value.length - 1)));
  return { ...draft, value, focus, quotes: new Map(quotes), origins: draft.origins.toSpliced(at, 1) };
}

/** Selected words become the input's text. For a choice, they are only its evidence. */
export function withQuote(draft: CorrectionDraft, { field }: ReviewItem, quote: SelectedWords): CorrectionDraft {
  const { type } = fieldAt(field, draft.focus) ?? {};
  const words = (type === 'address' && quote.lines?.map((line) => line.replace(/,$/, '')).join(', ')) || quote.text;
  const value = type === 'enum' || type === 'boolean' ? draft.value : withPart(draft.value, draft.focus, words);
  return { ...draft, value, problem: undefined, quotes: new Map(draft.quotes).set(draft.focus.join('.'), quote) };
}

export function draftToChange({ name, value, revision, quotes }: CorrectionDraft, { field }: ReviewItem): ReviewChange {
  if (name === TYPE) return { action: 'set_type', type: String(value), revision };
  const citations = [...quotes.values()].flatMap((quote) => quote.citations);
  // The server looks for each part of a list or an object, first among the selected words.
  const text = isComposite(field) ? undefined : quotes.get('')?.text;
  return { action: 'correct', field: name, value, text, citations, revision };
}
