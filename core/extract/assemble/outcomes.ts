import type { Extraction, FieldResult, JsonValue } from '../../document/results.ts';
import type { Field } from '../../pipeline/fields.ts';

/** The result for a field or for a part of one, from either engine. */
export interface FieldOutcome {
  result: FieldResult;
  warnings: string[];
}

type Source = FieldResult['source'];

const SHOWN_WARNINGS = 5;

export const absentOutcome = (confidence: number, source: Source): FieldOutcome => ({
  result: { value: null, text: null, confidence, source, citations: [] },
  warnings: [],
});

function joinResults(value: JsonValue, parts: FieldOutcome[], confidence: number, source: Source): FieldResult {
  const results = parts.map(({ result }) => result);
  return {
    value: results.some((part) => part.value !== null) ? value : null,
    text: results.flatMap(({ text }) => text ?? []).join('\n') || null,
    confidence,
    source,
    citations: results.flatMap(({ citations }) => citations),
  };
}

/** `confidence` is that the list is right and complete. */
export function listOutcome(items: FieldOutcome[], confidence: number, source: Source): FieldOutcome {
  const values = items.flatMap(({ result }) => (result.value === null ? [] : [result.value]));
  const warnings = items.flatMap((item) => item.warnings);
  const more = warnings.length > SHOWN_WARNINGS ? [`and ${warnings.length - SHOWN_WARNINGS} more like these`] : [];
  return {
    result: joinResults(values, items, confidence, source),
    warnings: [...warnings.slice(0, SHOWN_WARNINGS), ...more],
  };
}

/** An object is right only when all its properties are. */
export function objectOutcome(parts: [name: string, outcome: FieldOutcome][], source: Source): FieldOutcome {
  const value = Object.fromEntries(parts.map(([name, { result }]) => [name, result.value]));
  const confidence = parts.reduce((product, [, { result }]) => product * result.confidence, 1);
  return {
    result: joinResults(
      value,
      parts.map(([, part]) => part),
      confidence,
      source,
    ),
    warnings: parts.flatMap(([name, { warnings }]) => warnings.map((warning) => `${name}: ${warning}`)),
  };
}

/** Puts a field together from the outcomes of its single values and lists. */
export function assembleField(
  field: Field,
  path: string[],
  source: Source,
  outcomeAt: (path: string[]) => FieldOutcome,
): FieldOutcome {
  if (field.type !== 'object') return outcomeAt(path);
  return objectOutcome(
    Object.entries(field.properties).map(([name, part]) => [
      name,
      assembleField(part, [...path, name], source, outcomeAt),
    ]),
    source,
  );
}

export const toExtraction = (outcomes: [name: string, outcome: FieldOutcome][]): Extraction => ({
  fields: Object.fromEntries(
    outcomes.map(([name, { result }]) => [name, { ...result, confidence: Number(result.confidence.toFixed(3)) }]),
  ),
  warnings: outcomes.flatMap(([name, { warnings }]) => warnings.map((warning) => `${name}: ${warning}`)),
});
