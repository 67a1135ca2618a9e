import { isInForce } from '../core/catalog/corrections.ts';
import { overviewCounter } from '../core/catalog/overview.ts';
import { UNCLASSIFIED } from '../core/pipeline/schema.ts';
import type { OverviewView } from './api/answers.ts';
import type { AssessedRow } from './rows/row.ts';
import type { RowSet } from './rows/row-set.ts';
import { keepTop } from './rows/top.ts';

const FAILURES_LISTED = 50;
const SKIPPED_LISTED = 50;
const RECENT_LISTED = 8;

type Uncounted = 'batches' | 'waiting' | 'problem' | 'scheduleFailures' | 'outputs' | 'spend' | 'temporalUrl';

type RowCounts = Omit<OverviewView, Uncounted | 'failures' | 'recent'> & Record<'failures' | 'recent', AssessedRow[]>;

const newestFirst = (a: AssessedRow, b: AssessedRow): number => b.entry.recordedAt - a.entry.recordedAt;

/** The overview's figures, in one scan. */
export async function countRows({ scanWithSkipped, revision, version }: RowSet): Promise<RowCounts> {
  const counter = overviewCounter();
  const [failures, recent] = [keepTop(FAILURES_LISTED, newestFirst), keepTop(RECENT_LISTED, newestFirst)];
  const toReview = new Map<string, number>();
  const totals = { reviewed: 0, rejected: 0, failedChecks: 0, skippedTotal: 0 };
  for await (const row of scanWithSkipped()) {
    if ('source' in row) {
      if (totals.skippedTotal++ < SKIPPED_LISTED) counter.addSkipped(row);
      continue;
    }
    const { entry, record, review, assessment } = row;
    // Without its error, since the counter would keep every failure.
    counter.addRow(entry, record.error ? { ...record, error: null } : record);
    recent.add(row);
    if (record.error) failures.add(row);
    if (isInForce(review)) totals.reviewed++;
    if (record.rejected && record.status !== 'failed') totals.rejected++;
    if (assessment.failedChecks.length > 0) totals.failedChecks++;
    const type = record.type ?? UNCLASSIFIED;
    if (record.needs_review) toReview.set(type, (toReview.get(type) ?? 0) + 1);
  }
  const counts = counter.overview();
  return {
    ...{ ...counts, ...totals, revision, pipelineHash: version.hash },
    unsure: { total: counts.needsReview, types: Object.fromEntries(toReview) },
    failures: failures.sorted(),
    recent: recent.sorted(),
  };
}
