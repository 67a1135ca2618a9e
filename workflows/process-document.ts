import { upsertSearchAttributes } from '@temporalio/workflow';
import type {
  DocumentActivities,
  DocumentJob,
  DocumentOutcome,
  DocumentState,
  Stage,
  StageJob,
} from '../activities/documents.types.ts';
import { causeOf, type FailureCause, toFailure } from './failures.ts';
import { activitiesOn, localActivities } from './policy.ts';
import { keywords } from './search-attributes.ts';

const { record } = localActivities<DocumentActivities>();
const on = (queue: string): DocumentActivities => activitiesOn<DocumentActivities>(queue);

interface Journey {
  stage: Stage;
  state: DocumentState;
  stages: DocumentOutcome['stages'];
}

/** Takes the document through the stages that it still lacks, noting each result in the journey. */
async function runStages({ run, source, bronze, force, verify }: DocumentJob, journey: Journey): Promise<void> {
  const { state, stages } = journey;
  const { queues } = run;
  const engineQueue = (stage: Stage): string => (run.modelStages.includes(stage) ? queues.model : queues.compute);

  async function step<T extends { computed?: boolean }>(stage: Stage, work: (job: StageJob) => Promise<T>): Promise<T> {
    journey.stage = stage;
    const result = await work({ run, source, bronze, verify, force: force === stage });
    if (result.computed) stages[stage] = 'computed';
    else if (result.computed === false) stages[stage] ??= 'reused';
    return result;
  }

  if (state.sha256 === undefined) {
    const anyWorkerCanRead = bronze !== undefined || source.uri.startsWith('s3://');
    const file = await step('ingest', on(anyWorkerCanRead ? queues.main : queues.host).ingest);
    [state.sha256, state.stamp] = [file.sha256, file.stamp];
  }
  const { sha256 } = state;
  stages.ingest ??= 'reused';

  state.parseHash ??= (
    await step('parse', (job) =>
      on(queues.compute)
        .parse({ ...job, sha256 })
        .catch((error: unknown) => {
          if (causeOf(error)?.code !== 'pdf_encrypted' || !queues.unlock) throw error;
          return on(queues.unlock).parse({ ...job, sha256 });
        }),
    )
  ).parseHash;
  const { parseHash } = state;
  stages.parse ??= 'reused';

  if (state.type === undefined) {
    state.type = (await step('classify', (job) => on(engineQueue('classify')).classify({ ...job, parseHash }))).type;
  }
  const { type } = state;
  stages.classify ??= 'reused';

  const extract = on(engineQueue('extract')).extract;
  state.reviewedType = (await step('extract', (job) => extract({ ...job, sha256, parseHash, type }))).reviewedType;
}

/** One document, from its source to its row. One that cannot be processed is recorded, and then fails the workflow. */
export async function processDocument(job: DocumentJob): Promise<DocumentOutcome> {
  const { run, source } = job;
  const journey: Journey = { stage: 'ingest', state: { ...job.done }, stages: {} };

  async function finish(problem?: FailureCause): Promise<DocumentOutcome> {
    const failure = problem && {
      code: problem.code,
      message: problem.message,
      stage: journey.stage,
      final: problem.kind === 'input',
    };
    const { status, type } = await record({ run, source, state: journey.state, failure });
    if (run.searchAttributes) upsertSearchAttributes(keywords(run, { GoldleafStatus: status, GoldleafType: type }));
    return { status, type, stages: journey.stages };
  }

  async function attempt(verify: boolean | undefined): Promise<DocumentOutcome> {
    try {
      await runStages({ ...job, verify }, journey);
      return await finish();
    } catch (error) {
      const problem = causeOf(error);
      if (!problem) throw error;
      if (!verify && ['result_lost', 'bronze_damaged'].includes(problem.code)) {
        journey.state = {};
        return attempt(true);
      }
      // Wrong settings are no fault of the document's: its row stays as it was, and the batch stops.
      throw toFailure(problem, problem.kind === 'settings' ? undefined : await finish(problem));
    }
  }

  return attempt(job.verify);
}
