import { changesSince, cursorOf } from '../catalog/changes.ts';
import { type CatalogReader, openCatalog } from '../catalog/reader.ts';
import type { Problem } from '../document/results.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import type { OutputSettings } from '../pipeline/outputs.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import type { Store } from '../store/store.ts';
import { GoldleafError, messageOf } from '../util/errors.ts';
import { fingerprint } from '../util/hash.ts';
import { type DeliveryState, outputLedger } from './delivery-state.ts';
import { goldTables } from './gold.ts';
import { describeOutput, openOutput } from './outputs/index.ts';
import type { Output, PublishedChange } from './outputs/output.ts';
import { publishedRows, toPublishedRow } from './records.ts';

/** Raised when the same catalog and pipeline give other rows. */
const ROWS_VERSION = 1;

/** All of a pipeline that decides the rows, beside the catalog. When it changes, any row may have. */
function shapeOf(pipeline: Pipeline): string {
  const columns = goldTables(pipeline, { keyed: true }).map(({ name, columns }) => [name, columns]);
  const types = Object.entries(pipeline.types).map(([name, { fields, checks }]) => [name, fields, checks]);
  return fingerprint([ROWS_VERSION, columns, pipeline.fields, pipeline.checks, types]);
}

export function outputOf(
  store: Store,
  pipeline: Pipeline,
  settings: OutputSettings,
  signal?: AbortSignal,
): Promise<Output> {
  const memory = { store, key: outputLedger(store, pipeline.name, settings).memoryKey };
  return openOutput(settings, {
    pipelineName: pipeline.name,
    tables: goldTables(pipeline, { keyed: true }),
    memory,
    signal,
  });
}

/** The cursor from which the output needs only the changes, if there is one. */
const usableCursor = (
  { cursor, shape, target }: DeliveryState,
  pipeline: Pipeline,
  output: Output | undefined,
): string | undefined => (shape === shapeOf(pipeline) && (!output || output.target === target) ? cursor : undefined);

async function* publishedChanges(
  catalog: CatalogReader,
  cursor: string,
  version: PipelineVersion,
): AsyncGenerator<PublishedChange> {
  for await (const { id, row } of changesSince(catalog, cursor)) yield { id, row: row && toPublishedRow(row, version) };
}

/** A lake that is away is no outage of the store, which workflows would wait out for ever. */
function asOutputError(error: unknown): GoldleafError {
  if (!(error instanceof GoldleafError))
    return new GoldleafError('outage', 'output_unavailable', messageOf(error), { cause: error });
  if (!['store_unavailable', 'store_refused'].includes(error.code)) return error;
  const message = error.message.replace('another --store', 'another path');
  return new GoldleafError(error.kind, error.code.replace('store', 'output'), message, { cause: error });
}

/** Brings one output up to date. The cursor moves only once all has arrived, so it is safe to repeat and to cut short. */
export async function deliver(
  store: Store,
  version: PipelineVersion,
  settings: OutputSettings,
  signal?: AbortSignal,
): Promise<void> {
  const { pipeline } = version;
  const ledger = outputLedger(store, pipeline.name, settings);
  let state = await ledger.read();
  let output: Output | undefined;
  try {
    output = await outputOf(store, pipeline, settings, signal);
    const catalog = await openCatalog(store, pipeline.name);
    const cursor = await cursorOf(catalog);
    const from = usableCursor(state, pipeline, output);
    const tables = goldTables(pipeline).map(({ name }) => name);
    if (from !== undefined && (await output.isIntact())) {
      await output.apply(publishedChanges(catalog, from, version));
    } else {
      state = { ...state, cursor: undefined };
      await ledger.write(state);
      const former = output.target === state.target ? state.tables.filter((name) => !tables.includes(name)) : [];
      await output.replaceAll(publishedRows(catalog.rows(), version), former);
    }
    signal?.throwIfAborted();
    state = { cursor, target: output.target, shape: shapeOf(pipeline), tables, deliveredAt: Date.now() };
    await ledger.write(state);
    for (const failure of await ledger.failedRuns()) {
      await output.reportFailedRun?.(failure);
      await ledger.removeFailedRun(failure);
    }
  } catch (cause) {
    signal?.throwIfAborted();
    const error = asOutputError(cause);
    await ledger.write({ ...state, problem: { code: error.code, message: error.message } });
    throw error;
  } finally {
    await output?.close?.();
  }
}

export interface OutputStatus {
  /** Such as `postgres $WAREHOUSE_URL`. */
  output: string;
  /** How many changes wait, or `all` where it has to be written whole. */
  owed: number | 'all';
  deliveredAt: string | null;
  /** Why the last attempt failed, while something is owed. */
  error: Problem | null;
}

/** Goes by the store alone. With `probe` it also asks the destination, whose tables may have been dropped. */
export async function outputStatus(
  store: Store,
  catalog: CatalogReader,
  pipeline: Pipeline,
  settings: OutputSettings,
  { probe = false } = {},
): Promise<OutputStatus> {
  const ledger = outputLedger(store, pipeline.name, settings);
  const state = await ledger.read();
  // An output that cannot be opened or reached is not known to lack anything.
  const output = await outputOf(store, pipeline, settings).catch(() => undefined);
  const cursor = usableCursor(state, pipeline, output);
  let owed: OutputStatus['owed'] = 'all';
  if (cursor !== undefined) {
    owed = (await ledger.failedRuns()).length;
    for await (const _ of changesSince(catalog, cursor)) owed++;
  }
  if (owed === 0 && probe && !((await output?.isIntact().catch(() => true)) ?? true)) owed = 'all';
  await output?.close?.();
  return {
    output: describeOutput(settings),
    owed,
    deliveredAt: state.deliveredAt === undefined ? null : new Date(state.deliveredAt).toISOString(),
    error: owed === 0 ? null : (state.problem ?? null),
  };
}

export const outputStatuses = (store: Store, catalog: CatalogReader, pipeline: Pipeline): Promise<OutputStatus[]> =>
  Promise.all((pipeline.outputs ?? []).map((settings) => outputStatus(store, catalog, pipeline, settings)));
