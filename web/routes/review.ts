import { Hono } from 'hono';
import { z } from 'zod';
import { memoAsync } from '../../core/memo.ts';
import type { ParsedDocument } from '../../core/parse/document.ts';
import { findDocument } from '../../core/store/stages.ts';
import type { Listing, QueueItem, ReviewView } from '../api.types.ts';
import type { Desk } from '../desk.ts';
import { checked, checkedBody, Refusal } from '../problems.ts';
import { changesSchema } from '../review/changes.ts';
import { type Evidence, evidenceOf } from '../review/evidence.ts';
import { createSaver } from '../review/save.ts';
import { rowToReview } from '../review/view.ts';
import { pageToWords } from '../review/words.ts';
import { countUnsure, type Row, SURE } from '../rows.ts';
import { isOfType, pagingSchema } from '../tables/query.ts';

const PARSES_KEPT = 8;

const queueSchema = pagingSchema.extend({
  type: z.string().optional(),
  below: z.coerce.number().min(0).max(1).default(SURE),
});
const pageSchema = z.object({ page: z.coerce.number().int().positive() });
const searchSchema = z.object({ q: z.string().trim().min(1).max(500) });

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
  const parses = memoAsync<ParsedDocument>(PARSES_KEPT);
  const evidences = memoAsync<Evidence>(PARSES_KEPT);

  const parseOf = ({ entry: { parse }, record }: Row): Promise<ParsedDocument> =>
    parses(parse?.hash ?? '', async () => {
      const document = parse && (await findDocument(desk.backend.runtime.store, parse.hash));
      if (document) return document;
      const message = `the store has no parse of "${record.path}"; run "goldleaf reprocess --force parse"`;
      throw new Refusal(404, 'parse_missing', message);
    });

  function evidenceFor(row: Row): Promise<Evidence> {
    const { locale } = row.version.pipeline;
    return evidences(`${row.entry.parse?.hash} ${locale}`, async () => evidenceOf(await parseOf(row), locale));
  }

  async function reviewOf(id: string): Promise<ReviewView> {
    const row = await desk.row(id);
    return rowToReview(desk, row, row.entry.parse && (await parseOf(row)));
  }

  const save = createSaver(desk, evidenceFor);
  return new Hono()
    .get('/queue', async (context) =>
      context.json(queueOf((await desk.rows()).all, checked(queueSchema, context.req.query()))),
    )
    .get('/documents/:id/review', async (context) => context.json(await reviewOf(context.req.param('id'))))
    .post('/documents/:id/review', async (context) => {
      const id = context.req.param('id');
      const saved = await save(id, (await checkedBody(changesSchema, context)).changes);
      return context.json({ saved, ...(await reviewOf(id)) });
    })
    .get('/documents/:id/words', async (context) => {
      const { page } = checked(pageSchema, context.req.query());
      return context.json(pageToWords(await parseOf(await desk.row(context.req.param('id'))), page));
    })
    .get('/documents/:id/matches', async (context) => {
      const { q } = checked(searchSchema, context.req.query());
      return context.json((await evidenceFor(await desk.row(context.req.param('id')))).search(q));
    });
}
