import { once } from 'node:events';
import { join } from 'node:path';
import { newWorkflowId } from '../client/names.ts';
import { displayPath } from '../core/document/source.ts';
import { scanSources } from '../core/ingest/scan.ts';
import { budgetFor, requirePipelinePrices } from '../core/llm/budget.ts';
import { pipelineForSources, pipelineForStored } from '../core/pipeline/choose.ts';
import { readDeployment } from '../core/pipeline/deployment.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { outputStatuses } from '../core/publish/deliver.ts';
import { openStore } from '../core/store/open.ts';
import type { GoldleafError } from '../core/util/errors.ts';
import { projectRoot } from '../core/util/project.ts';
import { withRuntime } from '../worker/runtime.ts';
import { type Service, startService } from '../worker/service.ts';
import { watchSources } from '../worker/watch/watch.ts';
import { showBatch } from './batch-progress.ts';
import { deploy, describeProject } from './deploy.ts';
import { interruptSignal } from './interrupt.ts';
import type { WatchFlags } from './options.ts';
import { DEFAULT_OUT } from './options.ts';
import { count, note, print } from './output.ts';
import { describeOutputs, isOwed } from './output-summary.ts';
import { createProgress } from './progress.ts';
import { describePaidBefore } from './summary.ts';

interface DaemonOptions {
  /** The sources to watch, if any. */
  sources: string[];
  flags: Omit<WatchFlags, 'out'> & { out?: string };
  /** Starts whatever else the command offers, and gives the way to stop it. Without it, a fatal error ends the command. */
  attach?(service: Service): Promise<{ url: string; close(): Promise<void> }>;
}

/** What `watch` and `serve` share: Temporal, a worker, the service and the watcher, until the user stops them. */
export async function runDaemon({ sources, flags, attach }: DaemonOptions): Promise<void> {
  const watching = sources.length > 0;
  const store = await openStore(flags.store, { create: true });
  const reloadPipeline = (): Promise<Pipeline> =>
    watching ? pipelineForSources(store, flags) : pipelineForStored(store, flags);
  const pipeline = await reloadPipeline();
  requirePipelinePrices(flags, pipeline);
  const out = flags.out ?? (await readDeployment(store, pipeline.name))?.out ?? join(projectRoot(), DEFAULT_OUT);
  await scanSources(sources, [store.location, out]);
  if (watching) await deploy(store, pipeline, { ...flags, out });

  note(describeProject(store, pipeline, flags));
  const ending = new AbortController();
  const signal = AbortSignal.any([interruptSignal(), ending.signal]);
  const aborted = once(signal, 'abort');
  const display = createProgress('documents');
  const say = display.line;
  let reviewUrl: string | undefined;
  let fatal: GoldleafError | undefined;
  const onFatal = (error: GoldleafError): void => {
    if (attach) return;
    fatal = error;
    ending.abort();
  };
  const budget = budgetFor(newWorkflowId('watch', pipeline.name), flags);
  const only = flags.worker ? undefined : ('reading' as const);

  await withRuntime(
    { store, warn: display.warn, daemon: true, only, budget, willParse: watching && flags.worker },
    async (runtime) => {
      const service = await startService({
        ...{ runtime, pipeline, reloadPipeline, out, signal, say, window: flags.concurrency },
        budget,
        reviewUrl: () => reviewUrl,
        onPaidBefore: (rows) => say(describePaidBefore(rows)),
        onBatch(documents) {
          const show = showBatch(display);
          return {
            onStart: (link, workflowId) => say(`Processing ${count(documents, 'file')}: ${link ?? workflowId}`),
            onProgress(progress) {
              show(progress);
              if (progress.done === progress.total) display.end();
            },
          };
        },
      });
      let attached: Awaited<ReturnType<NonNullable<typeof attach>>> | undefined;
      try {
        attached = await attach?.(service);
        reviewUrl = attached?.url;
        const { uiUrl, address } = runtime.temporal.server;
        print(uiUrl ? `Temporal UI: ${uiUrl}` : `Temporal: ${address}`);
        if (watching) print(`Watching ${sources.join(', ')}; the tables are in ${displayPath(out)}. Ctrl-C stops.`);
        const watch = { sources, out, pollMs: flags.poll, settleMs: flags.settle, signal, say, onFatal };
        await Promise.race([watching ? watchSources(service, watch) : aborted, runtime.workers.failure]);
      } finally {
        ending.abort();
        await attached?.close();
        await service.stopped();
        display.end();
        const outputs = await outputStatuses(store, await service.reader(), service.version().pipeline).catch(() => []);
        if (isOwed(outputs)) say(describeOutputs(outputs));
      }
    },
  );
  if (fatal) throw fatal;
}
