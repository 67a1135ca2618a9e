import type { BatchedOutcome } from '../activities/batches.types.ts';
import type { DocumentJob } from '../activities/documents.types.ts';
import { withRecord } from './document-record.ts';

/** One file, or one part of a file, from its source to its row. A stage whose result is known is not called. */
export function processDocument(job: DocumentJob): Promise<BatchedOutcome> {
  return withRecord(job, async (stages) => {
    const file = await stages.ingest();
    if (file.mayHoldFiles) await stages.processChildren(await stages.unpack(file));
    if (!stages.isDocument()) return;
    const parsed = await stages.parse(file);
    if (parsed.needsSplit) await stages.processChildren(await stages.split(parsed));
    if (!stages.isDocument()) return;
    const type = await stages.classify(parsed);
    await stages.extract(parsed, type);
  });
}
