import type { LocalEngine } from '../pipeline/engine.ts';
import type { Store } from '../store/store.ts';
import { asyncCache } from '../util/cache.ts';
import { computeJobs } from '../util/workers/compute.ts';
import type * as jobs from './jobs.ts';
import { type FieldModel, fieldModelSchema, type TypeModel, typeModelSchema } from './models.ts';
import { classifyWithLearning } from './types/apply.ts';
import { readWeights } from './versions/registry.ts';

const run = computeJobs<typeof jobs>('learn');
// An id is the hash of the weights, so one cache serves every store.
const fieldModels = asyncCache<FieldModel>(256);
const typeModels = asyncCache<TypeModel>(4);

/** The local engine, with the learned weights that a task names. */
export function withLearning(local: LocalEngine, store: Store, pipeline: string): LocalEngine {
  const classify: LocalEngine['classify'] = async (document, fileName, task) => {
    const { learned: id } = task;
    const shipped = await local.classify(document, fileName, task);
    if (id === undefined) return shipped;
    const model = await typeModels(id, () => readWeights(store, pipeline, id, typeModelSchema));
    return classifyWithLearning(document, Object.keys(task.types), shipped, model);
  };
  return {
    classify,
    async rankTypes(document, fileName, task) {
      const ranked = await local.rankTypes(document, fileName, task);
      const best = task.learned === undefined ? null : (await classify(document, fileName, task)).type;
      return best === null ? ranked : [...new Set([best, ...ranked])];
    },
    async extract(document, task) {
      if (task.learned === undefined) return local.extract(document, task);
      const models = new Map<string, FieldModel>();
      for (const [name, id] of Object.entries(task.learned)) {
        models.set(name, await fieldModels(id, () => readWeights(store, pipeline, id, fieldModelSchema)));
      }
      return run('extract', { document, task, models });
    },
  };
}
