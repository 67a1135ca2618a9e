import { type Judgement, judgeTypes } from '../classify/documents/classify.ts';
import type { ParsedDocument } from '../document/parsed.ts';
import type { Classification, Extraction } from '../document/results.ts';
import { extractLocally } from '../extract/local.ts';
import { shippedModel } from '../extract/rank/model.ts';
import type { ClassifyTask, ExtractTask } from '../pipeline/tasks.ts';

interface ClassifyJob {
  document: ParsedDocument;
  fileName: string;
  task: ClassifyTask;
}

export const warm = (): void => void shippedModel();

const judge = ({ document, fileName, task }: ClassifyJob): Promise<Judgement> => judgeTypes(document, fileName, task);

export const classify = async (job: ClassifyJob): Promise<Classification> => (await judge(job)).classification;

export const rankTypes = async (job: ClassifyJob): Promise<string[]> => (await judge(job)).ranking;

export const extract = async (job: { document: ParsedDocument; task: ExtractTask }): Promise<Extraction> =>
  extractLocally(job.document, job.task);
