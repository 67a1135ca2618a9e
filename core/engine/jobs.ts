import type { Judgement } from '../classify/documents/classify.ts';
import type { RankJob } from '../classify/rows/rank.ts';
import type { Ranking } from '../classify/rows/scorer.ts';
import type { TrainedRankJob } from '../classify/trained/rank.ts';
import type { ParsedDocument } from '../document/parsed.ts';
import type { Classification, Extraction } from '../document/results.ts';
import type { ClassifyTask, ExtractTask } from '../pipeline/tasks.ts';

/** What the engine thread can be asked to do. Each job loads its own code, so that none waits for another's. */
export const jobs = {
  async warm(): Promise<void> {
    await Promise.all([import('../classify/documents/classify.ts'), import('../extract/local.ts')]);
    (await import('../extract/rank/model.ts')).shippedModel();
  },
  async embed(job: { model: string; texts: string[] }): Promise<Float32Array[]> {
    const { loadEmbedder } = await import('../embeddings/local-embedder.ts');
    return (await loadEmbedder(job.model, { bulk: true })).embed(job.texts);
  },
  async classify(job: { document: ParsedDocument; fileName: string; task: ClassifyTask }): Promise<Classification> {
    const { judgeTypes } = await import('../classify/documents/classify.ts');
    return (await judgeTypes(job.document, job.fileName, job.task)).classification;
  },
  async judgeTypes(job: { document: ParsedDocument; fileName: string; task: ClassifyTask }): Promise<Judgement> {
    const { judgeTypes } = await import('../classify/documents/classify.ts');
    return judgeTypes(job.document, job.fileName, job.task);
  },
  async rankLabels(job: RankJob): Promise<Ranking[]> {
    return (await import('../classify/rows/rank.ts')).rankLabels(job);
  },
  async rankTrained(job: TrainedRankJob): Promise<Ranking[]> {
    return (await import('../classify/trained/rank.ts')).rankTrained(job);
  },
  async extract(job: { document: ParsedDocument; task: ExtractTask }): Promise<Extraction> {
    const { extractLocally } = await import('../extract/local.ts');
    return extractLocally(job.document, job.task);
  },
};

export type Jobs = typeof jobs;
