import type { ParsedDocument } from '../document/parsed.ts';
import type { Extraction } from '../document/results.ts';
import type { Fields } from '../pipeline/fields.ts';
import type { ExtractTask } from '../pipeline/tasks.ts';
import type { ProgressListener } from '../util/workers/serve.ts';
import { extractWithLearning } from './fields/apply.ts';
import type { AnsweredParse } from './fields/examples.ts';
import { type LearnedField, learnFields } from './fields/learn-fields.ts';
import type { FieldModel } from './models.ts';
import { learnTypes, type TypedParse } from './types/learn-types.ts';

export const extract = (job: {
  document: ParsedDocument;
  task: ExtractTask;
  models: Map<string, FieldModel>;
}): Extraction => extractWithLearning(job.document, job.task, job.models);

export const fitFields = (
  job: { fields: Fields; documents: AnsweredParse[] },
  onProgress: ProgressListener,
): LearnedField[] => learnFields(job.fields, job.documents, onProgress);

export const fitTypes = (job: { types: string[]; documents: TypedParse[] }): ReturnType<typeof learnTypes> =>
  learnTypes(job.types, job.documents);
