import type { JsonValue } from '../../document/results.ts';
import { toNormalForm } from '../../fields/normal-form.ts';
import { labelMeanings, scoreLabel, type Wanted } from './labels.ts';
import type { Labelled } from './pairs.ts';
import { labelIn } from './reading.ts';
import type { Option, Sources } from './singles.ts';
import { type Stretch, textOf } from './snippets.ts';
import { type Tick, ticksAt } from './ticks.ts';

const [TICKED_ANYWHERE, PRINTED_ANYWHERE] = [0.88, 0.66];
const LONGEST_MENTION = 50;

/** What an option means for a field: one of its labels, yes or no, or the words themselves. */
function meaningOf(option: Stretch, { question: { field } }: Wanted): JsonValue {
  if (field.type === 'enum') return labelIn(textOf(option), field.labels) ?? null;
  const form = toNormalForm(textOf(option), field);
  return form.ok ? form.value : null;
}

const toOptions = (stretches: Stretch[], wanted: Wanted, score: number): Option[] =>
  stretches
    .map((stretch) => ({ value: meaningOf(stretch, wanted), stretches: [stretch], fit: 1, score }))
    .filter(({ value }) => value !== null);

const tickedOptions = (ticks: Tick[]): Stretch[] => ticks.flatMap(({ option, isTicked }) => (isTicked ? option : []));

/** The ticked options under a label; undefined if it has no boxes. */
export function tickedUnder(
  { form, ticks }: Sources,
  { snippet }: Labelled,
  wanted: Wanted,
  score: number,
): Option[] | undefined {
  const own = snippet ? ticksAt(form, ticks, snippet) : [];
  const isChoice = !['date', 'amount', 'number', 'code', 'email', 'phone', 'address'].includes(wanted.question.kind);
  return isChoice && own.length > 0 ? toOptions(tickedOptions(own), wanted, score) : undefined;
}

/** A statement with a box before it is true when the box is ticked. */
function tickedStatements({ form, ticks }: Sources, wanted: Wanted): Option[] {
  return ticks.map(({ option, isTicked }) => {
    const label = labelMeanings(textOf(option));
    return { value: isTicked, stretches: [option], fit: 1, score: 0.9 * scoreLabel(wanted, label, form.context) };
  });
}

/** Choices that no label points to: a statement's own box, or an enum's label that is ticked or printed anywhere. */
export function unlabelledChoices(sources: Sources, wanted: Wanted): Option[] {
  const { form, ticks } = sources;
  if (wanted.question.kind === 'statement') return tickedStatements(sources, wanted);
  if (wanted.question.kind !== 'label') return [];
  if (
    toOptions(
      ticks.map(({ option }) => option),
      wanted,
      0,
    ).length > 0
  )
    return toOptions(tickedOptions(ticks), wanted, TICKED_ANYWHERE);
  const short =
    form.isWhole && form.fields.length === 0 ? form.snippets.filter(({ text }) => text.length < LONGEST_MENTION) : [];
  const mentions = toOptions(short, wanted, PRINTED_ANYWHERE);
  return mentions.every(({ value }) => value === mentions[0]?.value) ? mentions : [];
}
