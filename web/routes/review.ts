import { Hono } from 'hono';
import type { DocumentList, QueueItem } from '../api/answers.ts';
import { queueQuerySchema, reviewBodySchema, splitBodySchema } from '../api/requests.ts';
import { readJson } from '../body.ts';
import type { AppContext } from '../context.ts';
import { checked } from '../problems.ts';
import { readQueue } from '../review/queue.ts';
import { createSaver } from '../review/save.ts';
import { createSplitter } from '../review/split.ts';
import { readReview } from '../review/view.ts';
import { reviewerOf } from '../reviewer.ts';
import { answerCache } from '../rows/answer-cache.ts';
import type { WebSettings } from '../settings.ts';

export function reviewRoutes(app: AppContext, settings: WebSettings): Hono {
  const save = createSaver(app);
  const split = createSplitter(app);
  const queues = answerCache<DocumentList<QueueItem>>();
  return new Hono()
    .get('/queue', async (context) => {
      const query = checked(queueQuerySchema, context.req.query());
      const rows = await app.rows();
      return context.json(await queues(rows, query, () => readQueue(app, rows, query, context.req.raw.signal)));
    })
    .get('/documents/:id/review', async (context) => context.json(await readReview(app, context.req.param('id'))))
    .post('/documents/:id/review', async (context) => {
      const id = context.req.param('id');
      const { changes, by } = checked(reviewBodySchema, await readJson(context));
      const saved = await save(id, changes, reviewerOf(context, settings, by));
      return context.json({ saved, ...(await readReview(app, id)) });
    })
    .post('/documents/:id/split', async (context) => {
      const request = checked(splitBodySchema, await readJson(context));
      const by = reviewerOf(context, settings, request.by);
      return context.json(await split(context.req.param('id'), { ...request, by }));
    });
}
