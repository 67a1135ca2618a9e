import { pipelineForSources } from '../../core/pipeline/choose.ts';
import { outputFolders } from '../../core/pipeline/outputs.ts';
import { openStore } from '../../core/store/open.ts';
import { processAndReport, type RunFlags } from '../process.ts';
import { sourcesRequest } from '../requests.ts';

export async function run(sources: string[], flags: RunFlags): Promise<void> {
  // The store is made only once the sources are known to exist.
  const store = await openStore(flags.store);
  const pipeline = await pipelineForSources(store, flags);
  const request = await sourcesRequest(sources, store, [flags.out, ...outputFolders(pipeline)]);
  await processAndReport('run', await openStore(flags.store, { create: true }), pipeline, request, flags);
}
