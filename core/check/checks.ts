import type { FieldResult, JsonValue } from '../document/results.ts';
import { valueToText } from '../fields/normal-form.ts';
import { type CheckExpression, celProblem, compileExpression } from '../pipeline/expressions/compile.ts';
import { type Field, patternToRegExp } from '../pipeline/fields.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { fieldsOf } from '../pipeline/tasks.ts';

const VALUE_CHARACTERS_SHOWN = 60;
/** The most that is left of a model's confidence in a value that fails a check. */
const CONTRADICTED_CONFIDENCE = 0.6;

export interface FailedCheck {
  /** An expression's name, or `FIELD.required` or `FIELD.pattern`. */
  name: string;
  /** A sentence for the reviewer. */
  reason: string;
  /** The fields that it reads. */
  fields: string[];
}

interface Check extends Omit<FailedCheck, 'reason'> {
  /** Why it fails, if it does. */
  test(valueIn: (field: string) => JsonValue): string | undefined;
}

function show(value: JsonValue): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  const isAmount = typeof value === 'object' && value !== null && 'amount' in value && 'currency' in value;
  const text = value === null ? 'empty' : isAmount ? valueToText(value) : JSON.stringify(value);
  return text.length > VALUE_CHARACTERS_SHOWN ? `${text.slice(0, VALUE_CHARACTERS_SHOWN)}…` : text;
}

const isEmpty = (value: JsonValue): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0);

const propertyOf = (value: JsonValue, key: string): JsonValue[] =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? [value[key] ?? null] : [];

/** The `required` and `pattern` of a field and of its parts. `reach` leads from the whole field's value to this part's. */
function rulesOf(whole: string, place: string, field: Field, reach: (value: JsonValue) => JsonValue[]): Check[] {
  const rule = (kind: string, breaks: (value: JsonValue) => boolean, reason: (value: JsonValue) => string): Check => ({
    name: `${place}.${kind}`,
    fields: [whole],
    test(valueIn) {
      const broken = reach(valueIn(whole)).find(breaks);
      return broken === undefined ? undefined : reason(broken);
    },
  });
  const rules: Check[] = [];
  if (field.required) rules.push(rule('required', isEmpty, () => `${place} is required, and is empty`));
  if (field.pattern !== undefined) {
    const pattern = patternToRegExp(field.pattern);
    const breaks = (value: JsonValue): boolean =>
      value !== null && !pattern.test(typeof value === 'object' ? Object.values(value).join(' ') : String(value));
    rules.push(rule('pattern', breaks, (value) => `${place} is ${show(value)}, which does not match ${field.pattern}`));
  }
  if (field.type === 'array') {
    const items = (value: JsonValue): JsonValue[] => reach(value).flatMap((list) => (Array.isArray(list) ? list : []));
    rules.push(...rulesOf(whole, place, field.items, items));
  } else if (field.type === 'object') {
    for (const [key, property] of Object.entries(field.properties)) {
      const values = (value: JsonValue): JsonValue[] => reach(value).flatMap((object) => propertyOf(object, key));
      rules.push(...rulesOf(whole, `${place}.${key}`, property, values));
    }
  }
  return rules;
}

const expressionToCheck = (name: string, source: string, { fields, holds }: CheckExpression): Check => ({
  name,
  fields,
  test(valueIn) {
    try {
      if (holds(valueIn) !== false) return undefined;
    } catch (error) {
      return `${source} cannot be evaluated: ${celProblem(error)}`;
    }
    return `${source} does not hold: ${fields.map((field) => `${field} is ${show(valueIn(field))}`).join(', ')}`;
  },
});

function compileChecks(pipeline: Pipeline, type: string | null): Check[] {
  const fields = fieldsOf(pipeline, type);
  const expressions = { ...pipeline.checks, ...(type !== null && pipeline.types[type]?.checks) };
  return [
    ...Object.entries(fields).flatMap(([name, field]) => rulesOf(name, name, field, (value) => [value])),
    ...Object.entries(expressions).flatMap(([name, source]) => {
      const compiled = compileExpression(source, fields);
      // Mistakes were reported when the file was read: this is a top-level check on fields that the type lacks.
      return 'problem' in compiled ? [] : [expressionToCheck(name, source, compiled)];
    }),
  ];
}

const compiledChecks = new WeakMap<Pipeline, Map<string | null, Check[]>>();

/** The checks that a document of this type fails, in the pipeline's order. */
export function failedChecksOf(
  pipeline: Pipeline,
  type: string | null,
  results: Record<string, FieldResult>,
): FailedCheck[] {
  const byType = compiledChecks.get(pipeline) ?? new Map<string | null, Check[]>();
  const checks = byType.get(type) ?? compileChecks(pipeline, type);
  compiledChecks.set(pipeline, byType.set(type, checks));
  return checks.flatMap(({ name, fields, test }) => {
    const reason = test((field) => results[field]?.value ?? null);
    return reason === undefined ? [] : [{ name, reason, fields: [...fields] }];
  });
}

/** A model's confidence rests on evidence such as its quotes, and a failed check is evidence against it. */
export function withLoweredConfidence(
  results: Record<string, FieldResult>,
  failed: FailedCheck[],
): Record<string, FieldResult> {
  const lowered = { ...results };
  for (const name of failed.flatMap(({ fields }) => fields)) {
    const result = results[name];
    if (result?.source === 'llm')
      lowered[name] = { ...result, confidence: Math.min(result.confidence, CONTRADICTED_CONFIDENCE) };
  }
  return lowered;
}
