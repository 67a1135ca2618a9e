import { type Catalog, reviewOf } from '../catalog/catalog.ts';
import { isInForce } from '../catalog/corrections.ts';
import type { Entry } from '../catalog/entry.ts';
import { reviewedTypeOf } from '../catalog/freshness.ts';
import type { JsonValue } from '../document/results.ts';
import { displayPath } from '../document/source.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';

/** What a person says is right for one document. What is not given is not checked; null is "none". */
export interface AnsweredDocument {
  path: string;
  /** Undefined when the store has no result for the file. */
  entry?: Entry;
  type?: string | null;
  fields: Map<string, JsonValue>;
  /** The words that show a field's answer, from its column `FIELD.quote`. */
  quotes?: Map<string, string[]>;
}

/** Adds what reviewers have corrected or confirmed. Where both speak, the given answers win. */
export function withReviews(
  answers: AnsweredDocument[],
  catalog: Catalog,
  version: PipelineVersion,
): AnsweredDocument[] {
  const answered = new Set(answers.map(({ entry }) => entry?.sha256));
  const others: AnsweredDocument[] = [];
  for (const entry of catalog.entries.values()) {
    // Copies of a file share one review, which counts once.
    if (answered.has(entry.sha256) || !isInForce(reviewOf(catalog, entry.sha256))) continue;
    answered.add(entry.sha256);
    others.push({ path: displayPath(entry.source.uri), entry, fields: new Map() });
  }
  return [...answers, ...others].map((answer) => {
    const review = reviewOf(catalog, answer.entry?.sha256);
    if (!review) return answer;
    const reviewed = [...review.fields].map(([name, { value }]) => [name, value] as const);
    return {
      ...answer,
      type: answer.type === undefined ? reviewedTypeOf(review, version) : answer.type,
      fields: new Map([...reviewed, ...answer.fields]),
    };
  });
}
