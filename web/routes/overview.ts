import { Hono } from 'hono';
import { overviewCounter } from '../../core/catalog/overview.ts';
import { readSpend, type Spend } from '../../core/llm/spend.ts';
import { describeEngine } from '../../core/pipeline/choose.ts';
import { type Pipeline, UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import { fieldsOf } from '../../core/pipeline/tasks.ts';
import { asyncCache } from '../../core/util/cache.ts';
import type { OverviewView, PipelineView } from '../api.types.ts';
import type { Desk } from '../desk.ts';
import { countUnsure, isReviewed, type Rows, SURE } from '../rows.ts';
import type { WebSettings } from '../settings.ts';

const FAILURES_LISTED = 50;
const RECENT_LISTED = 8;
const SPEND_KEPT_MS = 5000;

type Counts = Omit<OverviewView, 'batches' | 'waiting' | 'problem' | 'spend' | 'temporalUrl'>;

function countRows({ all, revision, version }: Rows): Counts {
  const counter = overviewCounter();
  for (const { entry, record } of all) counter.addRow(entry, record);
  const unsure = all.filter((row) => countUnsure(row) > 0).map(({ record }) => record.type ?? UNCLASSIFIED);
  const byType = new Map<string, number>();
  for (const type of unsure) byType.set(type, (byType.get(type) ?? 0) + 1);
  const newest = all.toSorted((a, b) => b.entry.recordedAt - a.entry.recordedAt);
  return {
    ...counter.overview(),
    revision,
    pipelineHash: version.hash,
    unsure: { total: unsure.length, types: Object.fromEntries(byType) },
    reviewed: all.filter(isReviewed).length,
    failures: newest
      .flatMap(({ record: { id, path, status, error } }) =>
        error ? [{ id, path, status, ...error, busy: false }] : [],
      )
      .slice(0, FAILURES_LISTED),
    recent: newest
      .slice(0, RECENT_LISTED)
      .map(({ record: { id, path, type, status }, entry }) => ({ id, path, type, status, at: entry.recordedAt })),
  };
}

const typesOf = (pipeline: Pipeline): PipelineView['types'] => [
  ...Object.entries(pipeline.types).map(([name, { description = '' }]) => ({
    name,
    description,
    fields: fieldsOf(pipeline, name),
  })),
  { name: UNCLASSIFIED, description: 'None of these types.', fields: fieldsOf(pipeline, null) },
];

export function overviewRoutes(desk: Desk, { maxUploadBytes }: WebSettings): Hono {
  const { backend } = desk;
  const { store, temporal } = backend.runtime;
  const countOnce = asyncCache<Counts>(1);
  const spendOnce = asyncCache<Spend[]>(1);

  return new Hono()
    .get('/pipeline', (context) => {
      const { pipeline } = backend.version();
      const [engine, types] = [describeEngine(pipeline), typesOf(pipeline)];
      return context.json({ name: pipeline.name, engine, types, sure: SURE, maxUploadBytes } satisfies PipelineView);
    })
    .get('/overview', async (context) => {
      const rows = await desk.rows();
      const { name } = rows.version.pipeline;
      const counts = await countOnce(rows.revision, async () => countRows(rows));
      const spend = await spendOnce(`${Math.floor(Date.now() / SPEND_KEPT_MS)}`, () => readSpend(store, name));
      return context.json({
        ...counts,
        failures: counts.failures.map((failure) => ({ ...failure, busy: desk.isBusy(failure.id) })),
        batches: backend.progress(),
        waiting: desk.uploads.count(),
        problem: backend.lastProblem() ?? null,
        spend,
        temporalUrl: temporal.server.uiUrl ?? null,
      } satisfies OverviewView);
    });
}
