import { readCatalog } from '../../core/catalog/catalog.ts';
import { statusOf } from '../../core/catalog/entry.ts';
import { countStatuses } from '../../core/catalog/tally.ts';
import { STAGES } from '../../core/document/results.ts';
import { describeEngine, pipelineForSources, pipelineForStored } from '../../core/pipeline/choose.ts';
import { modelStagesOf } from '../../core/pipeline/tasks.ts';
import { forecast, type Step } from '../../core/plan/forecast.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { type Request, selectWork } from '../../core/plan/select.ts';
import { openStore } from '../../core/store/open.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import type { CommonFlags, StoredFlags } from '../options.ts';
import { columns, count, print, printJson } from '../output.ts';
import { sourcesRequest, storedRequest } from '../requests.ts';
import { describeSpend, spendReport } from '../spend.ts';
import { describeStages, paragraphs, type RunReport } from '../summary.ts';

export type PlanFlags = CommonFlags & StoredFlags & { out: string };

/** Steps with one stage, type and reason. */
type Group = Pick<Step, 'stage' | 'type' | 'reason' | 'dependsOn'> & { documents: number };

function groupSteps(steps: Step[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { stage, type, reason, dependsOn } of steps) {
    const key = JSON.stringify({ stage, type, reason, dependsOn });
    groups.set(key, { stage, type, reason, dependsOn, documents: (groups.get(key)?.documents ?? 0) + 1 });
  }
  return STAGES.flatMap((stage) => [...groups.values()].filter((group) => group.stage === stage));
}

function describeGroup({ stage, type, reason, dependsOn, documents }: Group): string[] {
  const awaited = dependsOn === 'classify' ? 'a classification' : 'a parse';
  const doubt = dependsOn ? ` (depends on ${awaited} still to come)` : '';
  const what = reason === undefined ? `${documents} to reuse` : `${reason}: ${documents} to ${stage}`;
  return [stage, type === null ? 'unclassified' : (type ?? ''), what + doubt];
}

export async function plan(sources: string[], flags: PlanFlags): Promise<void> {
  if (sources.length > 0 && (flags.failed || flags.type || flags.force)) {
    throw new GoldleafError(
      'settings',
      'usage',
      '--failed, --type and --force plan a reprocess; leave out the sources',
    );
  }
  const store = await openStore(flags.store);
  const pipeline = await (sources.length > 0 ? pipelineForSources(flags) : pipelineForStored(store, flags));
  const request: Request =
    sources.length > 0 ? await sourcesRequest(sources, store, flags.out) : storedRequest(flags, pipeline);
  const version = await pinPipeline(store, pipeline);
  const catalog = await readCatalog(store, pipeline.name);
  const { uris, items, upToDate: stages } = selectWork(catalog, version, request);
  const forecasts = await forecast(store, catalog, version, items);

  const steps = forecasts.flatMap((document) => document.steps);
  for (const { stage, reason } of steps) stages[stage][reason === undefined ? 'reused' : 'computed']++;
  const pending = new Set(items.map(({ source }) => source.uri));
  const untouched = uris.flatMap((uri) => (pending.has(uri) ? [] : (catalog.entries.get(uri) ?? [])));
  const statuses = [...untouched.map(statusOf), ...forecasts.flatMap(({ status }) => status ?? [])];
  const spend =
    modelStagesOf(pipeline).length > 0
      ? await (await import('../../core/plan/spend-forecast.ts')).forecastSpend(store, pipeline, items, forecasts)
      : [];
  const report: RunReport = {
    documents: countStatuses(statuses, uris.length),
    stages,
    ...spendReport(spend),
  };
  const work = groupSteps(steps.filter(({ reason, dependsOn }) => reason !== undefined || dependsOn));
  if (flags.json) return printJson({ ...report, work });

  const failing = forecasts.filter(({ status }) => status === 'failed').length;
  print(
    paragraphs(
      `Pipeline ${pipeline.name}, engine ${describeEngine(pipeline)}: ${count(uris.length, 'document')}, ${untouched.length} up to date`,
      describeStages(stages, 'to compute'),
      work.length > 0 ? columns(work.map(describeGroup), 200) : 'Nothing to compute.',
      describeSpend(
        spend,
        `Estimated model use${pipeline.engine === 'cascade' ? ', if the local engine is sure of nothing' : ''}:`,
      ),
      failing > 0 &&
        `${count(failing, 'document')} will be tried, and can be expected to fail; "goldleaf status" names those that failed before.`,
    ),
  );
}
