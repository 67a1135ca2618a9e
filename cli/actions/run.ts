import { pipelineForSources } from '../../core/pipeline/choose.ts';
import { scanSources } from '../../core/sources/scan.ts';
import { openStore } from '../../core/store/open.ts';
import type { BatchFlags } from '../options.ts';
import { EXIT_FAILURES, note } from '../output.ts';
import { processAndReport } from '../process.ts';

export async function run(sources: string[], flags: BatchFlags): Promise<void> {
  const pipeline = await pipelineForSources(flags);
  const { location } = await openStore(flags.store);
  const { files, problems } = await scanSources(sources, [location, flags.out]);
  for (const problem of problems) note(`error: source_unreadable: ${problem}`);
  if (problems.length > 0) process.exitCode = EXIT_FAILURES;
  if (files.length === 0) note(`No PDFs or images were found in ${sources.join(', ')}.`);
  const store = await openStore(flags.store, { create: true });
  await processAndReport('run', store, pipeline, { files, retryFailed: true }, flags);
}
