import { splitIdOf } from '../core/catalog/freshness.ts';
import { slicePages } from '../core/document/parts.ts';
import { fileNameOf } from '../core/document/source.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { keys } from '../core/store/keys.ts';
import {
  findDocument,
  findParseSummary,
  type ParseSummary,
  partParseId,
  readBronze,
  storeParse,
} from '../core/store/stages.ts';
import { deleteFolder } from '../core/store/store.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities, StageJob } from './documents.types.ts';
import { activitySignal } from './edge.ts';
import type { RunLookups } from './run-lookups.ts';
import { findLaterStarts } from './split-engine.ts';

type ParseJob = StageJob & { sha256: string };

async function parseFile(
  deps: Deps,
  lookups: RunLookups,
  { source, sha256 }: ParseJob,
  { pipeline, parseId }: PipelineVersion,
): Promise<ParseSummary> {
  const { store } = deps;
  const fileName = fileNameOf(source.uri);
  const pages = keys.parseCheckpoints(sha256, parseId);
  let checkpointed = false;
  const document = await deps.parser().parse({
    bytes: await readBronze(store, sha256, fileName),
    fileName,
    options: pipeline.parse,
    passwords: deps.passwords,
    signal: activitySignal(),
    checkpoints: {
      get(name) {
        checkpointed = true;
        return store.get(pages + name);
      },
      put: (name, data) => store.put(pages + name, data),
    },
  });
  const summary = await storeParse(store, sha256, parseId, document, await findLaterStarts(document));
  lookups.keepDocument(summary.hash, document);
  // Those of a partial parse stay, so that another try reads only the pages that failed.
  if (checkpointed && document.errors.length === 0) await deleteFolder(store, pages);
  return summary;
}

export function parseActivity(deps: Deps, lookups: RunLookups): DocumentActivities['parse'] {
  const { store } = deps;

  async function find({ sha256, verify }: ParseJob, parseId: string): Promise<ParseSummary | undefined> {
    const summary = await findParseSummary(store, sha256, parseId);
    return summary && verify && !(await findDocument(store, summary.hash)) ? undefined : summary;
  }

  return async (job) => {
    const { run, source, sha256, part, force } = job;
    const version = await lookups.versionFor(run);
    const { parseId } = version;
    const { result: whole, computed } = await lookups.findOrCompute(
      'parse',
      keys.parseSummary(sha256, parseId),
      async () => (force ? undefined : find(job, parseId)),
      () => parseFile(deps, lookups, job, version),
    );
    if (!part) {
      const needsSplit = splitIdOf(await lookups.reviewFor(run, { sha256 }), version) !== undefined;
      return { parseHash: whole.hash, computed, needsSplit };
    }
    const id = partParseId(whole.hash, part);
    const slice = async (): Promise<ParseSummary> =>
      storeParse(store, sha256, id, slicePages(await lookups.documentFor({ source, parseHash: whole.hash }), part));
    return { parseHash: ((await find(job, id)) ?? (await slice())).hash, computed };
  };
}
