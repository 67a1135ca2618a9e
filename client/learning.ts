import type { LearningJob, LearningProgress } from '../activities/learning.types.ts';
import type { CatalogReader } from '../core/catalog/reader.ts';
import { type PlannedLearning, planLearning } from '../core/learn/plan.ts';
import { fieldGroupsOf, stagePlan, typeInputsOf } from '../core/learn/steps.ts';
import { type LearningSummary, summarizeVersion } from '../core/learn/summary.ts';
import { currentVersion, lastChosenAt, listVersions } from '../core/learn/versions/registry.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { keys } from '../core/store/keys.ts';
import { deleteFolder, type Store } from '../core/store/store.ts';
import { codeOf, GoldleafError } from '../core/util/errors.ts';
import type { Execution, Session } from './execute.ts';
import { newWorkflowId } from './names.ts';

/** `learn: auto` waits for a pause this long in the reviews. */
const QUIET_MS = 5000;
/** After learning, it rests this many times as long as that took. */
const REST_RATIO = 5;
const NOTHING_TO_LEARN = ['too_few_answers', 'answers_not_found'];

type Listeners = Pick<Execution<LearningProgress>, 'signal' | 'onStart' | 'onProgress'>;

/** Carries out a plan in a workflow, and waits for the version that it makes current. */
export async function runLearning(
  session: Session,
  store: Store,
  { plan }: PlannedLearning,
  listeners: Listeners,
): Promise<LearningSummary> {
  const pipelineName = plan.pipeline.name;
  const run = newWorkflowId('learn', pipelineName);
  const input: LearningJob = {
    run,
    queue: session.queues.compute,
    groups: fieldGroupsOf(plan).length,
    types: typeInputsOf(plan) !== undefined,
  };
  try {
    await stagePlan(store, run, plan);
    await session.execute({
      type: 'learnPipeline',
      workflowId: run,
      input,
      summary: 'learn from answers',
      pipelineName,
      ...listeners,
    });
  } finally {
    // An error that is on its way is the one to tell.
    await deleteFolder(store, keys.batch(run)).catch(() => {});
  }
  const current = await currentVersion(store, pipelineName);
  const record =
    current?.run === run ? current : (await listVersions(store, pipelineName)).find((one) => one.run === run);
  if (record) return summarizeVersion(store, pipelineName, record);
  throw new GoldleafError(
    'outage',
    'learned_version_missing',
    'the new version was erased as soon as it was learned; learn again',
  );
}

/** Learns from the reviews, and from what the current version learned from. `isNew` is false where nothing had changed. */
export async function learnFromReviews(
  session: Session,
  store: Store,
  version: PipelineVersion,
  listeners: Listeners = {},
): Promise<LearningSummary & { isNew: boolean }> {
  const planned = await planLearning(store, version, {});
  if (planned.unchanged)
    return { ...(await summarizeVersion(store, version.pipeline.name, planned.unchanged)), isNew: false };
  return { ...(await runLearning(session, store, planned, listeners)), isNew: true };
}

/**
 * A function to call every few seconds. Under `learn: auto` it learns once reviews have come in since a version was last
 * chosen, and gives the new version; the caller then brings the documents up to date.
 */
export function autoLearner(
  session: Session,
  store: Store,
  signal: AbortSignal,
): (version: PipelineVersion, catalog: Pick<CatalogReader, 'reviews'>) => Promise<LearningSummary | undefined> {
  let triedUpTo: number | undefined;
  let ownVersionAt: number | undefined;
  let restUntil = 0;
  return async (version, { reviews }) => {
    const { name, learn } = version.pipeline;
    if (learn !== 'auto') return undefined;
    const latest = [...reviews.values()].reduce((at, { history }) => Math.max(at, history.at(-1)?.at ?? 0), 0);
    const startedAt = Date.now();
    if (latest <= (triedUpTo ?? 0) || startedAt < Math.max(restUntil, latest + QUIET_MS)) return undefined;
    // A version that someone chose after the last review stays. Our own may have missed a review that came meanwhile.
    const chosenAt = await lastChosenAt(store, name);
    triedUpTo = latest;
    if (chosenAt > latest && chosenAt !== ownVersionAt) return undefined;
    try {
      const learned = await learnFromReviews(session, store, version, { signal });
      ownVersionAt = await lastChosenAt(store, name);
      return learned.isNew ? learned : undefined;
    } catch (error) {
      if (signal.aborted || NOTHING_TO_LEARN.includes(codeOf(error) ?? '')) return undefined;
      throw error;
    } finally {
      restUntil = Date.now() + REST_RATIO * (Date.now() - startedAt);
    }
  };
}
