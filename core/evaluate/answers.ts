import type { Catalog } from '../catalog/catalog.ts';
import { isInForce, type Review, withCurrentNames } from '../catalog/corrections.ts';
import { type Entry, typeOf } from '../catalog/entry.ts';
import { reviewedTypeOf } from '../catalog/freshness.ts';
import { reviewOf } from '../catalog/reader.ts';
import type { JsonValue } from '../document/results.ts';
import { displayPath } from '../document/source.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { fieldsOf } from '../pipeline/tasks.ts';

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

/** With its pages, for one of several documents in a file. */
export const pathOf = ({ source, part }: Entry): string =>
  displayPath(source.uri) + (part ? ` (pages ${part.first} to ${part.last})` : '');

/** Adds what reviewers have corrected or confirmed. Where both speak, the given answers win. */
export function withReviews(
  answers: AnsweredDocument[],
  catalog: Catalog,
  version: PipelineVersion,
): AnsweredDocument[] {
  const reviewOfAnswer = ({ entry }: AnsweredDocument): Review | undefined => entry && reviewOf(catalog, entry);
  const used = new Set(answers.map(reviewOfAnswer));
  const others: AnsweredDocument[] = [];
  for (const entry of catalog.entries.values()) {
    // Copies of a file share one review, which counts once.
    const review = reviewOf(catalog, entry);
    if (used.has(review) || !isInForce(review) || review?.type?.rejected) continue;
    used.add(review);
    others.push({ path: pathOf(entry), entry, fields: new Map() });
  }
  return [...answers, ...others].map((answer) => {
    const review = reviewOfAnswer(answer);
    if (!review || !answer.entry) return answer;
    const type = answer.type === undefined ? reviewedTypeOf(review, version) : answer.type;
    const { fields } = withCurrentNames(
      review,
      fieldsOf(version.pipeline, type === undefined ? typeOf(answer.entry) : type),
    );
    const reviewed = [...fields].map(([name, { value }]) => [name, value] as const);
    return { ...answer, type, fields: new Map([...reviewed, ...answer.fields]) };
  });
}
