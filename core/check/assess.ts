import { isInForce, type Review } from '../catalog/corrections.ts';
import type { DocumentRecord } from '../document/results.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { type FailedCheck, failedChecksOf } from './checks.ts';

/** A value with less confidence is unsure. */
export const SURE = 0.9;

/** All that speaks against a record. The tables, the summary and the review queue go by this alone. */
export interface Assessment {
  failedChecks: FailedCheck[];
  /** The confidence of each value that nobody has reviewed, the type among them, lowest first. */
  confidences: number[];
  /** What else a person should look at, such as pages that could not be read, which any review settles. */
  reasons: string[];
}

/** A failed or rejected document has nothing to review. `fileReasons` are about the file, and not its values. */
export function assess(
  record: DocumentRecord,
  pipeline: Pipeline,
  review: Review | undefined,
  fileReasons: string[],
): Assessment {
  if (record.status === 'failed' || record.rejected) return { failedChecks: [], confidences: [], reasons: [] };
  // A reviewed value has less than full confidence only where it no longer fits its field.
  const open = Object.values(record.fields).filter(({ source, confidence }) => source !== 'review' || confidence < 1);
  const confidences = open.map(({ confidence }) => confidence);
  const hasChoice = Object.keys(pipeline.types).length > 1;
  if (record.confidence !== null && hasChoice && !review?.type) confidences.push(record.confidence);
  return {
    failedChecks: failedChecksOf(pipeline, record.type, record.fields),
    confidences: confidences.sort((a, b) => a - b),
    reasons: [...(record.error && !isInForce(review) ? [record.error.message] : []), ...fileReasons],
  };
}

/** A threshold of 1 takes in every value that nobody has reviewed. */
export const countUnsure = ({ confidences }: Assessment, below: number = SURE): number =>
  confidences.filter((confidence) => confidence < below || below === 1).length;

export const needsReview = (assessment: Assessment, below: number = SURE): boolean =>
  assessment.failedChecks.length > 0 || assessment.reasons.length > 0 || countUnsure(assessment, below) > 0;
