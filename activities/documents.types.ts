import type { Entry } from '../core/catalog/entry.ts';
import type { PipelineStep, Problem, Stage, Status } from '../core/document/results.ts';
import type { WorkOptions } from '../core/plan/select.ts';
import type { Done, WorkItem } from '../core/plan/work-item.ts';
import type { RunContext } from './run.types.ts';

export type { PipelineStep, Stage };

export interface DocumentRun extends RunContext {
  pipelineName: string;
  /** The hash under which the store keeps the pipeline. */
  pipeline: string;
  plannedAt: number;
  /** The stages that call a remote model. */
  modelStages: PipelineStep[];
  /** False on a cluster that lacks Goldleaf's search attributes. */
  searchAttributes: boolean;
  /** The stages of a file of up to this size are local activities, which cost less than a task queue's round trip. */
  localUpToBytes?: number;
  /** What the run was asked to do, which also holds for the members and parts that it finds. */
  options?: WorkOptions;
  /** The root of the review page, where it is known. */
  reviewUrl?: string;
}

export interface DocumentJob extends WorkItem {
  run: DocumentRun;
}

export interface StageJob extends Omit<DocumentJob, 'done' | 'force'> {
  force: boolean;
}

interface StageResult {
  /** False when the result was in the store. */
  computed: boolean;
}

/** What a document's workflow has found out so far. */
export interface DocumentState extends Done, Pick<Entry, 'kind' | 'reason'> {
  stamp?: string;
  reviewedType?: string | null;
}

export interface DocumentOutcome {
  status: Status;
  type: string | null;
  /** The stages that have a result, and how each came by it. */
  stages: Partial<Record<PipelineStep, 'computed' | 'reused'>>;
  /** Set when the file is no row. */
  kind?: Entry['kind'];
  problem?: Problem;
}

/** The members or parts of a file. Those that need work wait in the store, as a batch does. */
export interface Children extends Pick<DocumentState, 'kind' | 'reason' | 'split'> {
  children: number;
  batch?: { manifest: string; chunks: number; total: number };
}

export interface DocumentActivities {
  /** A file that is skipped has no `sha256`. */
  ingest(job: StageJob): Promise<Partial<StageResult> & DocumentState & { mayHoldFiles?: boolean }>;
  unpack(job: StageJob & { sha256: string }): Promise<Children>;
  parse(job: StageJob & { sha256: string }): Promise<StageResult & { parseHash: string; needsSplit?: boolean }>;
  split(job: StageJob & { sha256: string; parseHash: string; stamp?: string }): Promise<StageResult & Children>;
  classify(job: StageJob & { parseHash: string }): Promise<StageResult & { type: string | null }>;
  /** `computed` is absent where the type has no fields. */
  extract(
    job: StageJob & { sha256: string; parseHash: string; type: string | null },
  ): Promise<Partial<StageResult> & Pick<DocumentState, 'reviewedType'>>;
  record(
    job: Pick<StageJob, 'run' | 'source' | 'part' | 'previous'> & { state: DocumentState; failure: Entry['failure'] },
  ): Promise<Omit<DocumentOutcome, 'stages'>>;
}
