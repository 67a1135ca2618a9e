import { fingerprint, sha256 } from '../util/hash.ts';
import { parseIdentity } from './parse-options.ts';
import type { Pipeline } from './schema.ts';
import { classifyTask, extractTask, splitTask } from './tasks.ts';

/** A pipeline as it runs, with the id of each stage's result. A result's key is that id under the hash of its input. */
export interface PipelineVersion {
  pipeline: Pipeline;
  /** Unlike the stages' ids it covers everything, the order of the columns too. */
  hash: string;
  parseId: string;
  /** Undefined where the pipeline does not split files. */
  splitId: string | undefined;
  classifyId(fileName: string): string;
  /** Undefined where the type (null: unclassified) has no fields. `sha256` counts where a model sees page images. */
  extractId(type: string | null, sha256?: string): string | undefined;
}

const pipelineHash = (pipeline: Pipeline): string => sha256(JSON.stringify(pipeline)).slice(0, 32);

export function versionOf(pipeline: Pipeline, hash: string = pipelineHash(pipeline)): PipelineVersion {
  const { split } = pipeline;
  const classify = fingerprint(classifyTask(pipeline));
  const seesImages = extractTask(pipeline, null).images !== undefined;
  const extractIds = new Map<string | null, string | undefined>();
  return {
    pipeline,
    hash,
    parseId: fingerprint(parseIdentity(pipeline.parse)),
    splitId: split === undefined ? undefined : fingerprint(split === 'auto' ? splitTask(pipeline) : split),
    classifyId: (fileName) => fingerprint([classify, fileName]),
    extractId(type, fileHash) {
      if (!extractIds.has(type)) {
        const task = extractTask(pipeline, type);
        extractIds.set(type, Object.keys(task.fields).length > 0 ? fingerprint(task) : undefined);
      }
      const id = extractIds.get(type);
      return id && seesImages ? fingerprint([id, fileHash]) : id;
    },
  };
}
