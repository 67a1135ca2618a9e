import type { Field, Fields } from '../../pipeline/fields.ts';
import { findCandidates } from '../candidates/find.ts';
import { type FieldQuery, toQuery } from '../question/question.ts';
import { type Ranking, rank } from '../rank/rank.ts';
import { listOf } from './lists.ts';
import { allParties, amongRivals, asksForAnyParty, nthParty } from './parties.ts';
import { recordsOf } from './records.ts';
import { absent, bestOf, joined, type Reading, type Result } from './results.ts';

function answerArray(reading: Reading, name: string, items: Field, description: string | undefined): Result {
  if (items.type === 'object') return recordsOf(reading, name, description, items.properties);
  if (items.type === 'array') return absent(0.5);
  const question = toQuery(name, { ...items, description: description ?? items.description });
  if (asksForAnyParty(question, true)) return allParties(reading);
  const list = listOf(reading, question);
  const parts = list.items.map(({ result }) => result);
  return {
    ...joined(
      parts,
      parts.map(({ value }) => value),
    ),
    confidence: list.confidence,
  };
}

function answerObject(reading: Reading, name: string, properties: Fields): Result {
  const parts = [...answerFields(reading, properties, name)];
  return joined(
    parts.map(([, part]) => part),
    Object.fromEntries(parts.map(([key, part]) => [key, part.value])),
  );
}

/** Answers fields from a document's prose. A property is asked with its object's name: "landlord address". */
export function answerFields(reading: Reading, fields: Fields, parent = ''): Map<string, Result> {
  const { body, model, partiesOf } = reading;
  const results = new Map<string, Result>();
  const ranked: { key: string; question: FieldQuery; ranking: Ranking }[] = [];
  for (const [key, field] of Object.entries(fields)) {
    const name = `${parent} ${key}`;
    if (field.type === 'array') results.set(key, answerArray(reading, name, field.items, field.description));
    else if (field.type === 'object') results.set(key, answerObject(reading, name, field.properties));
    else {
      const question = toQuery(name, field);
      if (asksForAnyParty(question, false)) results.set(key, nthParty(reading, question.ordinal ?? 0));
      else
        ranked.push({ key, question, ranking: rank(body, question, findCandidates(body, question, partiesOf), model) });
    }
  }
  const roles = ranked.filter(({ question }) => question.kind === 'party').map(({ ranking }) => ranking);
  for (const { key, ranking } of ranked) {
    const rivals = roles.includes(ranking) ? roles.filter((other) => other !== ranking) : [];
    results.set(key, bestOf(body, amongRivals(ranking, rivals)));
  }
  return new Map(Object.keys(fields).map((key) => [key, results.get(key) ?? absent(0)]));
}
