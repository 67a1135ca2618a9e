import type { z } from 'zod';
import { countUnsure, needsReview } from '../../core/check/assess.ts';
import type { DocumentList, QueueItem } from '../api/answers.ts';
import type { queueQuerySchema } from '../api/requests.ts';
import type { AppContext } from '../context.ts';
import { type AssessedRow, isOfType, linkTo } from '../rows/row.ts';
import type { RowSet } from '../rows/row-set.ts';
import { keepTop } from '../rows/top.ts';

type QueueQuery = z.infer<typeof queueQuerySchema>;

const leastSure = ({ assessment }: AssessedRow): number => assessment.confidences[0] ?? 1;

const rowToItem = (row: AssessedRow, below: number): QueueItem => ({
  ...linkTo(row),
  leastSure: leastSure(row),
  unsure: countUnsure(row.assessment, below),
  failedChecks: row.assessment.failedChecks.map(({ name }) => name),
  reasons: row.assessment.reasons,
});

export async function readQueue(
  { lookup }: AppContext,
  rows: RowSet,
  { type, below, offset, limit }: QueueQuery,
  signal: AbortSignal,
): Promise<DocumentList<QueueItem>> {
  const first = keepTop<{ key: string; rank: number }>(offset + limit, (a, b) => a.rank - b.rank);
  let total = 0;
  for await (const row of rows.scan(signal)) {
    if (!needsReview(row.assessment, below) || (type !== undefined && !isOfType(row, type))) continue;
    total++;
    first.add({ key: row.key, rank: leastSure(row) });
  }
  const keys = first.sorted().map(({ key }) => key);
  const page = await rows.rowsAt(keys.slice(offset));
  for (const { key } of page) lookup.remember(key);
  return { total, documents: page.map((row) => rowToItem(row, below)) };
}
