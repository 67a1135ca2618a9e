import type { Entry } from '../core/catalog/entry.ts';
import type { Stage, Status } from '../core/document/results.ts';
import type { SourceVersion } from '../core/document/source.ts';
import type { Done, WorkItem } from '../core/plan/select.ts';
import type { RunContext } from './run.types.ts';

export type { Stage };

export interface DocumentRun extends RunContext {
  pipelineName: string;
  /** The hash under which the store keeps the pipeline. */
  pipeline: string;
  plannedAt: number;
  /** The stages that call a remote model. */
  modelStages: Stage[];
  /** False on a cluster that lacks Goldleaf's search attributes. */
  searchAttributes: boolean;
}

export interface DocumentJob extends WorkItem {
  run: DocumentRun;
}

export interface StageJob extends Pick<WorkItem, 'bronze' | 'verify'> {
  run: DocumentRun;
  source: SourceVersion;
  force: boolean;
}

interface StageResult {
  /** False when the result was in the store. */
  computed: boolean;
}

/** What a document's workflow has found out so far. */
export interface DocumentState extends Done {
  stamp?: string;
  reviewedType?: string | null;
}

export interface DocumentOutcome {
  status: Status;
  type: string | null;
  /** The stages that have a result, and how each came by it. */
  stages: Partial<Record<Stage, 'computed' | 'reused'>>;
}

export interface DocumentActivities {
  ingest(job: StageJob): Promise<StageResult & { sha256: string; stamp: string }>;
  parse(job: StageJob & { sha256: string }): Promise<StageResult & { parseHash: string }>;
  classify(job: StageJob & { parseHash: string }): Promise<StageResult & { type: string | null }>;
  /** `computed` is absent where the type has no fields. */
  extract(
    job: StageJob & { sha256: string; parseHash: string; type: string | null },
  ): Promise<Partial<StageResult> & Pick<DocumentState, 'reviewedType'>>;
  record(
    job: Pick<StageJob, 'run' | 'source'> & { state: DocumentState; failure: Entry['failure'] },
  ): Promise<Pick<DocumentOutcome, 'status' | 'type'>>;
}
