import type { Stage } from '../document/results.ts';
import { fileNameOf } from '../document/source.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { fingerprint } from '../util/hash.ts';
import type { Review } from './corrections.ts';
import { type Entry, isRow, typeOf } from './entry.ts';

/** The reviewer's type, unless the pipeline no longer has it. Null is "none of the types"; undefined, no review. */
export function reviewedTypeOf(review: Review | undefined, { pipeline }: PipelineVersion): string | null | undefined {
  const type = review?.type?.type;
  return typeof type === 'string' && !Object.hasOwn(pipeline.types, type) ? undefined : type;
}

/** The id of a file's split: the reviewer's, else the pipeline's. Undefined where neither splits it. */
export const splitIdOf = (review: Review | undefined, version: PipelineVersion): string | undefined =>
  review?.split ? fingerprint(review.split.starts) : version.splitId;

/** The first stage whose result has another id than this pipeline and this release would give it. */
export function firstStaleResult(entry: Entry, version: PipelineVersion): Stage | undefined {
  if (entry.parse?.id !== version.parseId) return 'parse';
  if (!isRow(entry)) return undefined;
  if (entry.classify?.id !== version.classifyId(fileNameOf(entry.source.uri))) return 'classify';
  return entry.extract?.id === version.extractId(typeOf(entry), entry.sha256) ? undefined : 'extract';
}

/** The stage from which the entry has to be run again for this pipeline; undefined when it is up to date. */
export function firstStaleStage(entry: Entry, version: PipelineVersion, review: Review | undefined): Stage | undefined {
  const { sha256, part, split, parse, failure } = entry;
  // An archive and a skipped file have no parse, and nothing that the pipeline decides.
  if (!isRow(entry) && !parse) return undefined;
  if (sha256 === undefined || failure?.stage === 'ingest') return 'ingest';
  // Splitting follows the parse, which is then found stored. A part's split is its file's.
  if (failure?.stage === 'split' || (!part && split?.id !== splitIdOf(review, version))) return 'parse';
  const isRetyped = isRow(entry) && entry.reviewedType !== reviewedTypeOf(review, version);
  return firstStaleResult(entry, version) ?? (isRetyped ? 'extract' : failure?.stage);
}

/** Whether the user has changed the pipeline or a review since. A newer release alone makes no row out of date. */
export function isOutOfDate(entry: Entry, version: PipelineVersion, review: Review | undefined): boolean {
  const changed = entry.pipeline !== version.hash || entry.reviewedType !== reviewedTypeOf(review, version);
  return changed && !entry.failure && firstStaleStage(entry, version, review) !== undefined;
}
