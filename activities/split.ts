import { splitIdOf } from '../core/catalog/freshness.ts';
import { type Split, slicePages, splitEvery, splitSchema, startsToSplit } from '../core/document/parts.ts';
import type { FoundDocument } from '../core/plan/select.ts';
import { getCached, putJson } from '../core/store/json.ts';
import { keys } from '../core/store/keys.ts';
import { findParseSummary, partParseId, storeParse } from '../core/store/stages.ts';
import { planChildren } from './children.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities } from './documents.types.ts';
import type { RunLookups } from './run-lookups.ts';
import { findDocuments } from './split-engine.ts';

/** Finds the documents in a file. Where there are several, each becomes a part with a workflow and a row of its own. */
export function splitActivity(deps: Deps, lookups: RunLookups): DocumentActivities['split'] {
  const { store } = deps;
  return async (job) => {
    const { run, sha256, parseHash } = job;
    const [version, review] = await Promise.all([lookups.versionFor(run), lookups.reviewFor(run, { sha256 })]);
    const document = await lookups.documentFor(job);
    const pages = document.pages.length;
    const id = splitIdOf(review, version) ?? '';
    const key = keys.split(parseHash, id);

    async function compute(): Promise<Split> {
      const { split = pages } = version.pipeline;
      if (review?.split || pages === 1) return startsToSplit(review?.split?.starts ?? [], pages);
      return split === 'auto' ? findDocuments(deps, job, version, document) : splitEvery(split, pages);
    }
    const { result, computed } = await lookups.findOrCompute(
      'split',
      key,
      () => getCached(store, key, splitSchema),
      () => compute().then((split) => putJson(store, key, split).then(() => split)),
    );

    const parts = result.parts.length > 1 ? result.parts : [];
    const found: FoundDocument[] = [];
    for (const { confidence, ...part } of parts) {
      // Cut here, so that the parts need not each read the whole parse.
      const partId = partParseId(parseHash, part);
      if (!(await findParseSummary(store, sha256, partId)))
        await storeParse(store, sha256, partId, slicePages(document, part));
      const source = { ...job.source, stamp: job.stamp ?? job.source.stamp };
      found.push({ source, part, bronze: sha256, split: { id: `${id} ${parseHash}`, confidence } });
    }
    return {
      ...(await planChildren(store, lookups, job, 'parts', found)),
      computed,
      kind: parts.length > 0 ? 'container' : undefined,
      split: { id, confidence: Math.min(...result.parts.map(({ confidence }) => confidence)) },
    };
  };
}
