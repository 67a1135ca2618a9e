import type { Stage } from '../document/results.ts';
import { fileNameOf } from '../document/source.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import type { Review } from './corrections.ts';
import { type Entry, typeOf } from './entry.ts';

/** The reviewer's type, unless the pipeline no longer has it. Null is "none of the types"; undefined, no review. */
export function reviewedTypeOf(review: Review | undefined, { pipeline }: PipelineVersion): string | null | undefined {
  const type = review?.type?.type;
  return typeof type === 'string' && !Object.hasOwn(pipeline.types, type) ? undefined : type;
}

/** The first stage whose result the entry lacks for this pipeline; undefined when it is up to date. */
export function firstStaleStage(entry: Entry, version: PipelineVersion, review: Review | undefined): Stage | undefined {
  if (entry.sha256 === undefined) return 'ingest';
  if (entry.parse?.id !== version.parseId) return 'parse';
  if (entry.classify?.id !== version.classifyId(fileNameOf(entry.source.uri))) return 'classify';
  if (entry.reviewedType !== reviewedTypeOf(review, version)) return 'extract';
  if (entry.extract?.id !== version.extractId(typeOf(entry))) return 'extract';
  return entry.failure?.stage === 'split' ? 'parse' : entry.failure?.stage;
}

/** Whether the user has changed the pipeline or the type since. A newer release alone makes no row out of date. */
export function isOutOfDate(entry: Entry, version: PipelineVersion, review: Review | undefined): boolean {
  const changed = entry.pipeline !== version.hash || entry.reviewedType !== reviewedTypeOf(review, version);
  return changed && !entry.failure && firstStaleStage(entry, version, review) !== undefined;
}
