import { Context } from '@temporalio/activity';
import { correctionsLog, type Review, reviewsOf } from '../core/catalog/corrections.ts';
import { reviewedTypeOf } from '../core/catalog/freshness.ts';
import type { ParsedDocument } from '../core/document/parsed.ts';
import type { Classification, Stage } from '../core/document/results.ts';
import { fileNameOf } from '../core/document/source.ts';
import { readSource } from '../core/ingest/read.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { maxFileBytes } from '../core/pipeline/parse-options.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { putJson } from '../core/store/json.ts';
import { keys } from '../core/store/keys.ts';
import { readLog } from '../core/store/log.ts';
import * as stored from '../core/store/stages.ts';
import { deleteFolder } from '../core/store/store.ts';
import { asyncCache } from '../core/util/cache.ts';
import { keyedMutex } from '../core/util/concurrency.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { sha256 } from '../core/util/hash.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities, DocumentRun, StageJob } from './documents.types.ts';
import { activitySignal } from './edge.ts';
import { withEngine } from './engines.ts';

const RUNS_REMEMBERED = 16;

/** Sends the workflow back to check and rebuild the earlier stages. */
export const resultLost = (stage: Stage, uri: string): GoldleafError =>
  new GoldleafError(
    'input',
    'result_lost',
    `the stored ${stage} result of "${fileNameOf(uri)}" keeps getting lost; check the store`,
  );

/** The four stages. Each gives its stored result if there is one, and otherwise computes and stores it. */
export function stageActivities(
  deps: Deps,
  versionFor: (run: DocumentRun) => Promise<PipelineVersion>,
): Omit<DocumentActivities, 'record'> {
  const { store } = deps;
  const exclusively = keyedMutex();
  const reviewsByRun = asyncCache<Map<string, Review>>(RUNS_REMEMBERED);

  /** Calls for one key take turns, so that documents that turn out to share a result compute it once. */
  function once<T>(
    stage: Stage,
    key: string,
    find: () => Promise<T | undefined>,
    compute: () => Promise<T>,
  ): Promise<{ result: T; computed: boolean }> {
    const counter = Context.current().metricMeter.createCounter('goldleaf_stage_results');
    return exclusively(key, async () => {
      const found = await find();
      const result = found ?? (await compute());
      counter.add(1, { stage, result: found ? 'reused' : 'computed' });
      return { result, computed: !found };
    });
  }

  async function documentOf({ parseHash, source }: StageJob & { parseHash: string }): Promise<ParsedDocument> {
    const document = await stored.findDocument(store, parseHash);
    if (!document) throw resultLost('parse', source.uri);
    return document;
  }

  return {
    async ingest({ run, source, bronze }) {
      if (bronze !== undefined) {
        await stored.readBronze(store, bronze, fileNameOf(source.uri));
        return { sha256: bronze, stamp: source.stamp, computed: false };
      }
      const { bytes, stamp } = await readSource(source, maxFileBytes((await versionFor(run)).pipeline.parse));
      const hash = sha256(bytes);
      const key = keys.bronze(hash);
      const keep = (): Promise<Uint8Array> => store.put(key, bytes).then(() => bytes);
      const { computed } = await once('ingest', key, () => stored.findBronze(store, hash), keep);
      return { sha256: hash, stamp, computed };
    },

    async parse({ run, source, sha256: hash, force, verify }) {
      const { pipeline, parseId } = await versionFor(run);
      const fileName = fileNameOf(source.uri);
      const pages = keys.parseCheckpoints(hash, parseId);
      const signal = activitySignal();
      const find = async (): Promise<stored.ParseSummary | undefined> => {
        const summary = force ? undefined : await stored.findParseSummary(store, hash, parseId);
        return summary && verify && !(await stored.findDocument(store, summary.hash)) ? undefined : summary;
      };
      const { result, computed } = await once('parse', keys.parseSummary(hash, parseId), find, async () => {
        let checkpointed = false;
        const document = await deps.parser().parse({
          bytes: await stored.readBronze(store, hash, fileName),
          fileName,
          options: pipeline.parse,
          passwords: deps.passwords,
          signal,
          checkpoints: {
            get(name) {
              checkpointed = true;
              return store.get(pages + name);
            },
            put: (name, data) => store.put(pages + name, data),
          },
        });
        const summary = await stored.storeParse(store, hash, parseId, document);
        // Those of a partial parse stay, so that another try reads only the pages that failed.
        if (checkpointed && document.errors.length === 0) await deleteFolder(store, pages);
        return summary;
      });
      return { parseHash: result.hash, computed };
    },

    async classify(job) {
      const version = await versionFor(job.run);
      const fileName = fileNameOf(job.source.uri);
      const id = version.classifyId(fileName);
      const key = keys.classification(job.parseHash, id);
      const find = async (): Promise<Classification | undefined> =>
        job.force ? undefined : stored.findClassification(store, job.parseHash, id);
      const { result, computed } = await once('classify', key, find, async () => {
        const [first = null, second] = Object.keys(version.pipeline.types);
        const classification: Classification =
          second === undefined
            ? { type: first, confidence: 1, source: 'local', warnings: [] }
            : await withEngine(deps, 'classify', job, version, async (engine) =>
                engine.classify(await documentOf(job), fileName, classifyTask(version.pipeline)),
              );
        await putJson(store, key, classification);
        return classification;
      });
      return { type: result.type, computed };
    },

    async extract(job) {
      const { run, parseHash } = job;
      const version = await versionFor(run);
      const reviews = await reviewsByRun(run.id, () =>
        readLog(correctionsLog(store, run.pipelineName)).then(reviewsOf),
      );
      const reviewedType = reviewedTypeOf(reviews.get(job.sha256), version);
      const type = reviewedType === undefined ? job.type : reviewedType;
      const id = version.extractId(type);
      if (id === undefined) return { reviewedType };
      const key = keys.extraction(parseHash, id);
      const find = async (): ReturnType<typeof stored.findExtraction> =>
        job.force ? undefined : stored.findExtraction(store, parseHash, id);
      const { computed } = await once('extract', key, find, async () => {
        const extraction = await withEngine(deps, 'extract', job, version, async (engine) =>
          engine.extract(await documentOf(job), extractTask(version.pipeline, type)),
        );
        await putJson(store, key, extraction);
        return extraction;
      });
      return { reviewedType, computed };
    },
  };
}
