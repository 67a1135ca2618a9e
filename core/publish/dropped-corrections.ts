import { withCurrentNames } from '../catalog/corrections.ts';
import { typeOf } from '../catalog/entry.ts';
import { reviewedTypeOf } from '../catalog/freshness.ts';
import type { CatalogReader } from '../catalog/reader.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { fieldsOf } from '../pipeline/tasks.ts';

/** A warning for each field that has corrections and that its documents' type no longer has, under any name. */
export async function droppedCorrectionWarnings(catalog: CatalogReader, version: PipelineVersion): Promise<string[]> {
  if (![...catalog.reviews.values()].some(({ fields }) => fields.size > 0)) return [];
  const dropped = new Map<string, number>();
  for await (const { entry, review } of catalog.rows()) {
    if (!review) continue;
    const fields = fieldsOf(version.pipeline, typeOf({ ...entry, reviewedType: reviewedTypeOf(review, version) }));
    // A reviewer who changed the type has left the earlier type's fields behind on purpose.
    const retypedAt = review.type && review.type.type !== review.type.replaced ? review.type.at : 0;
    for (const [name, { at }] of withCurrentNames(review, fields).fields) {
      if (!Object.hasOwn(fields, name) && at >= retypedAt) dropped.set(name, (dropped.get(name) ?? 0) + 1);
    }
  }
  return [...dropped].map(
    ([name, count]) =>
      `${count === 1 ? '1 correction' : `${count} corrections`} of "${name}" would drop out of the tables, since the pipeline no longer has that field; if it was renamed, add "was: ${name}" to the new one`,
  );
}
