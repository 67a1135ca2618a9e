import { pipelineForStored } from '../../core/pipeline/choose.ts';
import { openExistingStore } from '../../core/store/open.ts';
import type { BatchFlags, StoredFlags } from '../options.ts';
import { processAndReport } from '../process.ts';
import { storedRequest } from '../requests.ts';

export type ReprocessFlags = BatchFlags & StoredFlags & { verify?: boolean };

export async function reprocess(flags: ReprocessFlags): Promise<void> {
  const store = await openExistingStore(flags.store);
  const pipeline = await pipelineForStored(store, flags);
  await processAndReport(
    'reprocess',
    store,
    pipeline,
    { ...storedRequest(flags, pipeline), verify: flags.verify },
    flags,
  );
}
