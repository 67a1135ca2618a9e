import type { z } from 'zod';
import { isInForce } from '../../core/catalog/corrections.ts';
import { rowKey } from '../../core/catalog/entry.ts';
import { countUnsure, needsReview } from '../../core/check/assess.ts';
import { COMPARED, expectedErrors, inTeachingOrder } from '../../core/learn/teaching-order.ts';
import type { DocumentList, QueueItem } from '../api/answers.ts';
import type { queueQuerySchema } from '../api/requests.ts';
import type { AppContext } from '../context.ts';
import { type AssessedRow, isOfType, linkTo } from '../rows/row.ts';
import type { RowSet } from '../rows/row-set.ts';
import { keepTop } from '../rows/top.ts';

type QueueQuery = z.infer<typeof queueQuerySchema>;

const reviewedAt = ({ review }: AssessedRow): number => review?.history.at(-1)?.at ?? 0;

const leastSure = ({ assessment }: AssessedRow): number => assessment.confidences[0] ?? 1;

const rowToItem = (row: AssessedRow, below: number): QueueItem => ({
  ...linkTo(row),
  leastSure: leastSure(row),
  unsure: countUnsure(row.assessment, below),
  failedChecks: row.assessment.failedChecks.map(({ name }) => name),
  reasons: row.assessment.reasons,
});

export async function readQueue(
  { lookup, service }: AppContext,
  rows: RowSet,
  { type, below, order, offset, limit }: QueueQuery,
  signal: AbortSignal,
): Promise<DocumentList<QueueItem>> {
  const compared = order === 'teaching' ? COMPARED.waiting : 0;
  const first = keepTop<{ key: string; rank: number }>(Math.max(compared, offset + limit), (a, b) => a.rank - b.rank);
  const reviewed = keepTop<AssessedRow>(COMPARED.reviewed, (a, b) => reviewedAt(b) - reviewedAt(a));
  let total = 0;
  for await (const row of rows.scan(signal)) {
    if (isInForce(row.review)) reviewed.add(row);
    if (!needsReview(row.assessment, below) || (type !== undefined && !isOfType(row, type))) continue;
    total++;
    first.add({ key: row.key, rank: order === 'teaching' ? -expectedErrors(row) : leastSure(row) });
  }
  const keys = first.sorted().map(({ key }) => key);
  if (offset < compared) {
    const waiting = await rows.rowsAt(keys.splice(0, compared));
    const ordered = await inTeachingOrder(service.runtime.store, waiting, reviewed.sorted());
    keys.unshift(...ordered.map(({ entry }) => rowKey(entry)));
  }
  const page = await rows.rowsAt(keys.slice(offset, offset + limit));
  for (const { key } of page) lookup.remember(key);
  return { total, documents: page.map((row) => rowToItem(row, below)) };
}
