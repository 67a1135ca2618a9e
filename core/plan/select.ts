import { z } from 'zod';
import { type Catalog, reviewOf } from '../catalog/catalog.ts';
import { type Entry, statusOf, typeOf } from '../catalog/entry.ts';
import { firstStaleStage } from '../catalog/freshness.ts';
import { noStages, type StageCounts } from '../catalog/tally.ts';
import { STAGES, type Stage } from '../document/results.ts';
import { isUpload, type SourceVersion, sourceVersionSchema } from '../document/source.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';

/** The results that a document is known to have, as references. */
export const doneSchema = z.object({
  sha256: z.string().optional(),
  parseHash: z.string().optional(),
  type: z.string().nullable().optional(),
});
export type Done = z.infer<typeof doneSchema>;

/** One document that needs work. */
export const workItemSchema = z.object({
  source: sourceVersionSchema,
  /** Set when the source is not to be read: the hash of its copy in bronze. */
  bronze: z.string().optional(),
  done: doneSchema,
  /** A stage to compute even if its result is stored. */
  force: z.enum(STAGES).optional(),
  /** Read every stored result in full, and rebuild those that are damaged. */
  verify: z.boolean().optional(),
});
export type WorkItem = z.infer<typeof workItemSchema>;

export interface Request {
  /** What a scan found. */
  files?: SourceVersion[];
  /** Stored rows to bring up to date from bronze, beside those. */
  stored?: (entry: Entry) => boolean;
  /** A person asked, so a file that failed for a cause of its own is tried again. Schedules and watchers leave it. */
  retryFailed?: boolean;
  retryPartial?: boolean;
  force?: Stage;
  verify?: boolean;
}

export interface Selection {
  /** The URI of every document in the request. */
  uris: string[];
  items: WorkItem[];
  /** The stages of the documents that need no work. */
  upToDate: StageCounts;
}

const earliest = (...stages: (Stage | undefined)[]): Stage | undefined =>
  STAGES.find((stage) => stages.includes(stage));

function doneBefore(entry: Entry, stage: Stage): Done {
  const at = STAGES.indexOf(stage);
  return {
    sha256: at > 0 ? entry.sha256 : undefined,
    parseHash: at > 1 ? entry.parse?.hash : undefined,
    type: at > 2 ? entry.classify?.type : undefined,
  };
}

/** Decides from the catalog alone, without reading a file or a result, which documents need a workflow. */
export function selectWork(catalog: Catalog, version: PipelineVersion, request: Request): Selection {
  const selection: Selection = { uris: [], items: [], upToDate: noStages() };

  function consider(source: SourceVersion, entry: Entry | undefined, stored?: string): void {
    const bronze = isUpload(source.uri) ? source.stamp : stored;
    selection.uris.push(source.uri);
    if (entry?.source.stamp !== source.stamp) {
      selection.items.push({ source, bronze, done: {} });
      return;
    }
    const force = earliest(request.force, request.retryPartial && statusOf(entry) === 'partial' ? 'parse' : undefined);
    // What a failure left behind may be its cause, so all of it is checked.
    const verify = request.verify || entry.failure?.code === 'bronze_damaged' || undefined;
    const from = earliest(firstStaleStage(entry, version, reviewOf(catalog, entry.sha256)), force, verify && 'ingest');
    const staysFailed = entry.failure?.final && entry.pipeline === version.hash && !request.retryFailed;
    if (from && !staysFailed) {
      selection.items.push({ source, bronze, done: doneBefore(entry, from), force, verify });
      return;
    }
    const results = { ingest: entry.sha256, parse: entry.parse, classify: entry.classify, extract: entry.extract };
    for (const stage of STAGES) if (results[stage]) selection.upToDate[stage].reused++;
  }

  for (const source of request.files ?? []) consider(source, catalog.entries.get(source.uri));
  const scanned = new Set(selection.uris);
  for (const entry of catalog.entries.values()) {
    if (!scanned.has(entry.source.uri) && request.stored?.(entry)) consider(entry.source, entry, entry.sha256);
  }
  return selection;
}

/** Picks the stored rows of `reprocess --failed` and `--type`. */
export const storedFilter =
  ({ failed, type }: { failed?: boolean; type?: string }) =>
  (entry: Entry): boolean =>
    (!failed || ['failed', 'partial'].includes(statusOf(entry))) &&
    (type === undefined || (typeOf(entry) ?? 'unclassified') === type);
