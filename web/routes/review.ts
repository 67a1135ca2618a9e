import { Hono } from 'hono';
import { z } from 'zod';
import type { Listing, QueueItem, ReviewView } from '../api.types.ts';
import { readJson } from '../body.ts';
import type { Desk } from '../desk.ts';
import { checked } from '../problems.ts';
import { changesSchema } from '../review/changes.ts';
import { createSaver } from '../review/save.ts';
import { rowToReview } from '../review/view.ts';
import { countUnsure, type Row, SURE } from '../rows.ts';
import { isOfType, pagingSchema } from '../tables/query.ts';

const queueSchema = pagingSchema.extend({
  type: z.string().optional(),
  below: z.coerce.number().min(0).max(1).default(SURE),
});

function queueOf(rows: Row[], { type, below, offset, limit }: z.infer<typeof queueSchema>): Listing<QueueItem> {
  const leastSure = ({ doubts }: Row): number => doubts[0] ?? 1;
  const queue = rows
    .filter((row) => countUnsure(row, below) > 0 && (type === undefined || isOfType(row, type)))
    .sort((a, b) => leastSure(a) - leastSure(b));
  const documents = queue.slice(offset, offset + limit).map((row) => {
    const { id, path, type, status } = row.record;
    return { id, path, type, status, leastSure: leastSure(row), unsure: countUnsure(row, below) };
  });
  return { total: queue.length, documents };
}

export function reviewRoutes(desk: Desk): Hono {
  async function reviewOf(id: string): Promise<ReviewView> {
    const row = await desk.row(id);
    return rowToReview(desk, row, row.entry.parse && (await desk.parses.document(row)));
  }

  const save = createSaver(desk);
  return new Hono()
    .get('/queue', async (context) =>
      context.json(queueOf((await desk.rows()).all, checked(queueSchema, context.req.query()))),
    )
    .get('/documents/:id/review', async (context) => context.json(await reviewOf(context.req.param('id'))))
    .post('/documents/:id/review', async (context) => {
      const id = context.req.param('id');
      const saved = await save(id, checked(changesSchema, await readJson(context)).changes);
      return context.json({ saved, ...(await reviewOf(id)) });
    });
}
