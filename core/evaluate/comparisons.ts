import { type Entry, typeOf } from '../catalog/entry.ts';
import type { Citation, JsonValue } from '../document/results.ts';
import { itemOverlap, type Overlap, sameValue } from '../fields/compare.ts';
import { type Pipeline, UNCLASSIFIED } from '../pipeline/schema.ts';
import { fieldsOf } from '../pipeline/tasks.ts';
import type { AnsweredDocument } from './answers.ts';
import { declaredFields } from './truth-columns.ts';

/** One answer beside what the engine gave. */
export interface Comparison {
  path: string;
  /** The document's true type, or failing that the one that it was given. */
  type: string | null;
  /** Null where the type itself is compared. */
  field: string | null;
  expected: JsonValue;
  actual: JsonValue;
  right: boolean;
  confidence: number | null;
  text: string | null;
  citations: Citation[];
  /** Why the engine gave no result at all, which is never right. */
  problem: string | null;
  /** For a list. */
  items?: Overlap;
}

function problemOf(entry: Entry | undefined): string | undefined {
  if (!entry) return 'the file has not been processed';
  return entry.failure && `failed: ${entry.failure.message}`;
}

/** Compares the engine's own results in `entry`, which no correction has touched. */
export function compareAnswers(answer: AnsweredDocument, entry: Entry | undefined, pipeline: Pipeline): Comparison[] {
  const type = answer.type === undefined ? (answer.entry ? typeOf(answer.entry) : null) : answer.type;
  const blank = { path: answer.path, type, text: null, citations: [] };
  const comparisons: Comparison[] = [];
  if (answer.type !== undefined) {
    const result = entry?.classify;
    comparisons.push({
      ...blank,
      field: null,
      expected: answer.type,
      actual: result?.type ?? null,
      right: result?.type === answer.type,
      confidence: result?.confidence ?? null,
      problem: result ? null : (problemOf(entry) ?? 'not classified'),
    });
  }
  const own = new Map(Object.entries(fieldsOf(pipeline, type)));
  const results = new Map(Object.entries(entry?.extract?.fields ?? {}));
  for (const [name, expected] of answer.fields) {
    const field = own.get(name) ?? (answer.type === undefined ? declaredFields(pipeline).get(name) : undefined);
    if (!field) continue;
    const result = results.get(name);
    const actual = result?.value ?? null;
    const notExtracted = `not extracted from a document taken as ${(entry && typeOf(entry)) ?? UNCLASSIFIED}`;
    comparisons.push({
      ...blank,
      field: name,
      expected,
      actual,
      right: result !== undefined && sameValue(expected, actual, field),
      confidence: result?.confidence ?? null,
      text: result?.text ?? null,
      citations: result?.citations ?? [],
      problem: result ? null : (problemOf(entry) ?? notExtracted),
      items: field.type === 'array' ? itemOverlap(expected, actual, field.items) : undefined,
    });
  }
  return comparisons;
}
