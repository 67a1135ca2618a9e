import { reviewedTypeOf } from '../core/catalog/freshness.ts';
import type { Classification, Extraction } from '../core/document/results.ts';
import { fileNameOf } from '../core/document/source.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { putJson } from '../core/store/json.ts';
import { keys } from '../core/store/keys.ts';
import { findClassification, findExtraction } from '../core/store/stages.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities } from './documents.types.ts';
import { withEngine } from './engines.ts';
import type { RunLookups } from './run-lookups.ts';

/** The two stages that an engine answers. Each gives its stored result if there is one, else computes and stores it. */
export function engineActivities(deps: Deps, lookups: RunLookups): Pick<DocumentActivities, 'classify' | 'extract'> {
  const { store } = deps;
  return {
    async classify(job) {
      const version = await lookups.versionFor(job.run);
      const fileName = fileNameOf(job.source.uri);
      const id = version.classifyId(fileName);
      const key = keys.classification(job.parseHash, id);
      const find = async (): Promise<Classification | undefined> =>
        job.force ? undefined : findClassification(store, job.parseHash, id);
      const { result, computed } = await lookups.findOrCompute('classify', key, find, async () => {
        const [first = null, second] = Object.keys(version.pipeline.types);
        const classification: Classification =
          second === undefined
            ? { type: first, confidence: 1, source: 'local', warnings: [] }
            : await withEngine(deps, 'classify', job, version, async (engine) =>
                engine.classify(await lookups.documentFor(job), fileName, classifyTask(version.pipeline)),
              );
        await putJson(store, key, classification);
        return classification;
      });
      return { type: result.type, computed };
    },

    async extract(job) {
      const { run, parseHash } = job;
      const version = await lookups.versionFor(run);
      const reviewedType = reviewedTypeOf(await lookups.reviewFor(run, job), version);
      const type = reviewedType === undefined ? job.type : reviewedType;
      const id = version.extractId(type, job.sha256);
      if (id === undefined) return { reviewedType };
      const key = keys.extraction(parseHash, id);
      const find = async (): Promise<Extraction | undefined> =>
        job.force ? undefined : findExtraction(store, parseHash, id);
      const { computed } = await lookups.findOrCompute('extract', key, find, async () => {
        const extraction = await withEngine(deps, 'extract', job, version, async (engine) =>
          engine.extract(await lookups.documentFor(job), extractTask(version.pipeline, type)),
        );
        await putJson(store, key, extraction);
        return extraction;
      });
      return { reviewedType, computed };
    },
  };
}
