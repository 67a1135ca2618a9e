import type { ParsedDocument } from '../parse/document.ts';
import type { ClassifyTask, ExtractTask } from '../pipeline/tasks.ts';
import type { Classification, Extraction } from '../results.ts';

/** What the engine thread can be asked to do. Each job loads its own code, so that none waits for another's. */
export const jobs = {
  async embed(job: { model: string; texts: string[] }): Promise<Float32Array[]> {
    const { loadEmbedder } = await import('../models/local-embedder.ts');
    return (await loadEmbedder(job.model, { bulk: true })).embed(job.texts);
  },
  async classify(job: { document: ParsedDocument; fileName: string; task: ClassifyTask }): Promise<Classification> {
    throw new Error(`no local classifier for ${job.fileName}`);
  },
  async extract(job: { document: ParsedDocument; task: ExtractTask }): Promise<Extraction> {
    throw new Error(`no local extractor for ${Object.keys(job.task.fields)}`);
  },
};

export type Jobs = typeof jobs;
