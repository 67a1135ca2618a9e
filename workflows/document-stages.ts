import { executeChild, workflowInfo } from '@temporalio/workflow';
import type { BatchJob, BatchProgress } from '../activities/batches.types.ts';
import type {
  Children,
  DocumentActivities,
  DocumentJob,
  DocumentOutcome,
  DocumentState,
  PipelineStep,
  StageJob,
} from '../activities/documents.types.ts';
import { addProgress, noProgress } from './batch-progress.ts';
import { causeOf } from './failures.ts';
import { activitiesOn, localActivities, ON_ONE_HOST } from './policy.ts';
import { keywords } from './search-attributes.ts';

/** Several containers are under way at once, each with a window of its own. */
const CHILDREN_AT_ONCE = 8;

/** How far a document has come. */
export interface DocumentProgress {
  stage: PipelineStep;
  state: DocumentState;
  stages: DocumentOutcome['stages'];
  children?: BatchProgress;
}

interface IngestedFile {
  sha256: string;
  mayHoldFiles?: boolean;
}

interface ParsedFile {
  sha256: string;
  parseHash: string;
  needsSplit?: boolean;
}

export interface DocumentStages {
  ingest(): Promise<IngestedFile>;
  unpack(file: IngestedFile): Promise<Children>;
  parse(file: IngestedFile): Promise<ParsedFile>;
  split(parsed: ParsedFile): Promise<Children>;
  classify(parsed: ParsedFile): Promise<string | null>;
  extract(parsed: ParsedFile, type: string | null): Promise<void>;
  /** Runs a workflow for each member or part that needs one. */
  processChildren(children: Children): Promise<void>;
  /** False once the file has turned out to be skipped, or only to hold other documents. */
  isDocument(): boolean;
}

/** The activities of a stage, on the workers that can do it. */
function routes({ run, source, bronze }: DocumentJob): (stage: PipelineStep) => DocumentActivities {
  const { queues, modelStages, localUpToBytes = -1 } = run;
  return (stage) => {
    if (modelStages.includes(stage)) return activitiesOn(queues.model);
    if (source.size <= localUpToBytes) return localActivities();
    if (stage !== 'ingest') return activitiesOn(queues.compute);
    const anyWorkerCanRead = bronze !== undefined || source.container !== undefined || source.uri.startsWith('s3://');
    return anyWorkerCanRead ? activitiesOn(queues.main) : activitiesOn(queues.host, ON_ONE_HOST);
  };
}

/** The stages of one document. Each notes its result in `progress`. */
export function documentStages(job: DocumentJob, progress: DocumentProgress): DocumentStages {
  const { done: _, force, ...shared } = job;
  const { run } = job;
  const { state, stages } = progress;
  const route = routes(job);

  async function step<T extends { computed?: boolean }>(
    stage: PipelineStep,
    work: (activities: DocumentActivities, job: StageJob) => Promise<T>,
  ): Promise<T> {
    progress.stage = stage;
    const result = await work(route(stage), { ...shared, force: force === stage });
    if (result.computed) stages[stage] = 'computed';
    else if (result.computed === false) stages[stage] ??= 'reused';
    return result;
  }

  /** Only the processes of the command that started the run may hold its password. */
  async function parseOrUnlock(
    activities: DocumentActivities,
    parseJob: StageJob & IngestedFile,
  ): ReturnType<DocumentActivities['parse']> {
    try {
      return await activities.parse(parseJob);
    } catch (error) {
      if (causeOf(error)?.code !== 'pdf_encrypted' || !run.queues.unlock) throw error;
      return activitiesOn<DocumentActivities>(run.queues.unlock, ON_ONE_HOST).parse(parseJob);
    }
  }

  return {
    async ingest() {
      if (state.sha256 !== undefined) {
        stages.ingest ??= 'reused';
        return { sha256: state.sha256 };
      }
      const { computed: _, mayHoldFiles, ...found } = await step('ingest', (on, input) => on.ingest(input));
      Object.assign(state, found);
      return { sha256: found.sha256 ?? '', mayHoldFiles };
    },

    unpack: ({ sha256 }) =>
      activitiesOn<DocumentActivities>(run.queues.compute).unpack({ ...shared, force: false, sha256 }),

    async parse({ sha256 }) {
      if (state.parseHash !== undefined) {
        stages.parse ??= 'reused';
        return { sha256, parseHash: state.parseHash };
      }
      const { parseHash, needsSplit } = await step('parse', (on, input) => parseOrUnlock(on, { ...input, sha256 }));
      state.parseHash = parseHash;
      return { sha256, parseHash, needsSplit };
    },

    split: ({ sha256, parseHash }) =>
      step('split', (on, input) => on.split({ ...input, sha256, parseHash, stamp: state.stamp })),

    async classify({ parseHash }) {
      if (state.type === undefined)
        state.type = (await step('classify', (on, input) => on.classify({ ...input, parseHash }))).type;
      stages.classify ??= 'reused';
      return state.type;
    },

    async extract({ sha256, parseHash }, type) {
      const result = await step('extract', (on, input) => on.extract({ ...input, sha256, parseHash, type }));
      state.reviewedType = result.reviewedType;
    },

    async processChildren({ batch, children, kind, reason, split }) {
      Object.assign(state, { kind, reason, split, children: (state.children ?? 0) + children || undefined });
      if (!batch) return;
      const { manifest, chunks, total } = batch;
      const input: BatchJob = {
        run,
        manifest,
        chunks,
        chunk: 0,
        window: CHILDREN_AT_ONCE,
        progress: noProgress(total),
      };
      // Named by its type, since it imports this workflow in turn.
      const result = await executeChild<(job: BatchJob) => Promise<BatchProgress>>('processBatch', {
        workflowId: `${workflowInfo().workflowId}-${progress.stage === 'split' ? 'parts' : 'members'}`,
        args: [input],
        typedSearchAttributes: keywords(run, { GoldleafPipeline: run.pipelineName }),
      });
      progress.children = addProgress(progress.children ?? noProgress(0), result);
    },

    isDocument: () => state.kind === undefined,
  };
}
