// A model's answers are read from each row's history, since the local engine may have answered since.
import { type Entry, rowKey, typeOf } from '../../catalog/entry.ts';
import { readHistory } from '../../catalog/history.ts';
import type { FieldResult } from '../../document/results.ts';
import { findPipeline } from '../../pipeline/deployment.ts';
import { type Fields, namesOf } from '../../pipeline/fields.ts';
import type { Pipeline } from '../../pipeline/schema.ts';
import { engineChoice, fieldsOf } from '../../pipeline/tasks.ts';
import type { Store } from '../../store/store.ts';
import { asyncCache } from '../../util/cache.ts';
import { SURE_CONFIDENCE } from '../figures.ts';
import { definitionOf } from '../versions/record.ts';
import type { FieldAnswer } from './answer-set.ts';

/** A model's "there is none" has no quote to check, so it is learned only where the model had reason to be sure. */
const MIN_CONFIDENCE = { cited: 0.5, uncited: 0.8 };
const PIPELINES_REMEMBERED = 32;

interface ModelResult {
  result: FieldResult;
  model: string | undefined;
  evidence: Record<string, number> | undefined;
  /** False for a sure answer that the cascade kept beside the model's. */
  wasAsked: boolean;
}

export interface ModelResults {
  /** Undefined where no model has classified the document. */
  type: string | null | undefined;
  /** The latest answer to each of these fields, as it is now defined. */
  fieldsAmong(fields: Fields): Map<string, ModelResult>;
}

export function modelResultReader(store: Store, { name }: Pipeline): (entry: Entry) => Promise<ModelResults> {
  const pipelines = asyncCache<Pipeline | undefined>(PIPELINES_REMEMBERED);
  const pipelineOf = (hash: string): Promise<Pipeline | undefined> =>
    pipelines(hash, async () => (await findPipeline(store, hash))?.pipeline);

  return async (current) => {
    const history = (await readHistory(store, name, rowKey(current))).filter(({ sha256 }) => sha256 === current.sha256);
    const entries = await Promise.all(
      [...history, current].map(async (entry) => ({ entry, pipeline: await pipelineOf(entry.pipeline) })),
    );
    const classified = entries.findLast(
      ({ entry }) => entry.classify?.source === 'llm' && entry.classify.confidence >= MIN_CONFIDENCE.cited,
    );
    return {
      type: classified?.entry.classify?.type,
      fieldsAmong(fields) {
        const results = new Map<string, ModelResult>();
        for (const { entry, pipeline } of entries) {
          if (!pipeline || !entry.extract) continue;
          const { fields: answered, evidence, audits } = entry.extract;
          const hasAsked = Object.values(answered).some(({ source }) => source === 'llm');
          const asked = new Map(Object.entries(fieldsOf(pipeline, typeOf(entry))));
          for (const [name, field] of Object.entries(fields)) {
            const then = namesOf(name, field).find((one) => asked.has(one)) ?? name;
            const [result, former] = [answered[then], asked.get(then)];
            if (!result || !former || definitionOf(former) !== definitionOf(field)) continue;
            const wasAsked = result.source === 'llm' || audits?.[then]?.agrees === true;
            if (!wasAsked && (!hasAsked || results.get(name)?.wasAsked || result.confidence < SURE_CONFIDENCE))
              continue;
            results.set(name, {
              result,
              model: engineChoice(pipeline, 'extract').model,
              evidence: evidence?.[then],
              wasAsked,
            });
          }
        }
        return results;
      },
    };
  };
}

/** Undefined for an answer that is not to be learned from. */
export function modelResultToAnswer({ result, evidence, wasAsked }: ModelResult): FieldAnswer | undefined {
  const { value, text, confidence, citations } = result;
  const isNone = value === null || value === false;
  if (evidence?.image_only || (!isNone && citations.length === 0)) return undefined;
  if (confidence < MIN_CONFIDENCE[citations.length > 0 ? 'cited' : 'uncited']) return undefined;
  return { value, quotes: text?.split('\n') ?? [], by: wasAsked ? 'model' : 'engine' };
}
