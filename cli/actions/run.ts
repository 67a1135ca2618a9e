import { pipelineForSources } from '../../core/pipeline/choose.ts';
import { openStore } from '../../core/store/open.ts';
import type { BatchFlags } from '../options.ts';
import { processAndReport } from '../process.ts';
import { sourcesRequest } from '../requests.ts';

export async function run(sources: string[], flags: BatchFlags): Promise<void> {
  const pipeline = await pipelineForSources(flags);
  // The store is made only once the sources are known to exist.
  const request = await sourcesRequest(sources, await openStore(flags.store), flags.out);
  await processAndReport('run', await openStore(flags.store, { create: true }), pipeline, request, flags);
}
