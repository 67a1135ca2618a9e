import type { ParsedDocument } from '../../document/parsed.ts';
import type { Conventions } from '../../fields/conventions.ts';
import type { Field, Fields } from '../../pipeline/fields.ts';
import { absent, joined, type Result } from '../answers/results.ts';
import type { ScalarField } from '../question/question.ts';
import { nameToWords } from '../question/terms.ts';
import { Form } from './form.ts';
import { toWanted, type Wanted } from './labels.ts';
import { answerList } from './lists.ts';
import { isPartyRole, meaningsOf } from './meanings.ts';
import { findLabelled } from './pairs.ts';
import { answerRows } from './rows.ts';
import { answerSingle, type Sources } from './singles.ts';
import { findTicks } from './ticks.ts';
import { chooseAnswer, UNLABELLED_IS_ABSENT } from './verdict.ts';

const isScalar = (field: Field): field is ScalarField => field.type !== 'array' && field.type !== 'object';

const scalarsOf = (fields: Fields): [string, Wanted][] =>
  Object.entries(fields).flatMap(([name, field]) =>
    isScalar(field) ? [[name, toWanted(name, field)] as [string, Wanted]] : [],
  );

function answerArray(sources: Sources, name: string, items: Field, description?: string): Result | undefined {
  const meanings = meaningsOf(nameToWords(name));
  if (items.type === 'array') return undefined;
  if (items.type !== 'object') {
    const wanted = toWanted(name, { description, ...items });
    return answerList(sources, wanted) ?? answerRows(sources, [], [wanted], ([value = null]) => value);
  }
  const scalars = scalarsOf(items.properties);
  const blank = Object.keys(items.properties).map((key) => [key, null]);
  return answerRows(
    sources,
    meanings,
    scalars.map(([, wanted]) => ({ ...wanted, generic: [...wanted.generic, ...meanings] })),
    (values) => Object.fromEntries([...blank, ...scalars.map(([key], index) => [key, values[index] ?? null])]),
  );
}

/** A property is sought under its object's name ("seller address"), then under its own unless the object is a party. */
function answerObject(sources: Sources, name: string, properties: Fields): Result | undefined {
  const isParty = meaningsOf(nameToWords(name)).some(isPartyRole);
  const parts = Object.entries(properties).map(([key, field]) => {
    const found = answerField(sources, `${name} ${key}`, field);
    const own = isParty || (found?.confidence ?? 0) > 0.8 ? undefined : answerField(sources, key, field);
    return [
      key,
      ((own?.confidence ?? 0) > (found?.confidence ?? 0) ? own : found) ?? absent(UNLABELLED_IS_ABSENT),
    ] as const;
  });
  const result = joined(
    parts.map(([, part]) => part),
    Object.fromEntries(parts.map(([key, { value }]) => [key, value])),
  );
  return result.value === null ? undefined : result;
}

function answerField(sources: Sources, name: string, field: Field): Result | undefined {
  if (field.type === 'array') return answerArray(sources, name, field.items, field.description);
  if (field.type === 'object') return answerObject(sources, name, field.properties);
  return sources.labelled.length > 0 ? answerSingle(sources, toWanted(name, field)) : undefined;
}

/** Answers fields from labels, position and tables, wherever those say more than the prose did. */
export function answerByLayout(
  document: ParsedDocument,
  fields: Fields,
  conventions: Conventions,
  byProse: Map<string, Result>,
): Map<string, Result> {
  const form = new Form(
    document,
    Object.keys(fields).flatMap((name) => meaningsOf(nameToWords(name))),
  );
  const labelled = findLabelled(form);
  const rivals = labelled.length > 0 ? scalarsOf(fields).map(([, wanted]) => wanted) : [];
  const sources = { form, labelled, ticks: findTicks(form), conventions, rivals };
  return new Map(
    Object.entries(fields).map(([name, field]) => [
      name,
      chooseAnswer(form, answerField(sources, name, field), byProse.get(name) ?? absent(0)),
    ]),
  );
}
