import { Context } from '@temporalio/activity';
import { type Entry, isRow, rowKey, statusOf, typeOf } from '../core/catalog/entry.ts';
import { eraseHistory } from '../core/catalog/forget.ts';
import { findTombstone } from '../core/catalog/history.ts';
import type { CatalogReader } from '../core/catalog/reader.ts';
import { childrenOf, removeEntries } from '../core/catalog/remove.ts';
import { addEntries } from '../core/catalog/segments.ts';
import { fileNameOf } from '../core/document/source.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { findClassification, findExtraction, findParseSummary, partParseId } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import type { DocumentActivities, DocumentState } from './documents.types.ts';
import { resultLost } from './result-lost.ts';
import type { RunLookups } from './run-lookups.ts';

type RecordJob = Parameters<DocumentActivities['record']>[0];

/** Fills the entry with the results that the workflow knows only by reference, as far as they can be read. */
async function addResults(store: Store, entry: Entry, state: DocumentState, version: PipelineVersion): Promise<void> {
  const { sha256, parseHash, type } = state;
  if (sha256 === undefined || parseHash === undefined) return;
  const whole = await findParseSummary(store, sha256, version.parseId);
  const summary =
    whole && entry.part ? await findParseSummary(store, sha256, partParseId(whole.hash, entry.part)) : whole;
  if (summary?.hash !== parseHash) return;
  const { pages, warnings, errors, laterStarts } = summary;
  entry.parse = {
    id: version.parseId,
    hash: parseHash,
    pages,
    warnings,
    unreadPages: errors.map(({ page }) => page),
    laterStarts,
  };

  const classifyId = version.classifyId(fileNameOf(entry.source.uri));
  const classification = type === undefined ? undefined : await findClassification(store, parseHash, classifyId);
  if (!classification || classification.type !== type) return;
  entry.classify = { ...classification, id: classifyId };

  const extractId = entry.failure ? undefined : version.extractId(typeOf(entry), entry.sha256);
  const extraction = extractId && (await findExtraction(store, parseHash, extractId));
  if (extractId && extraction) entry.extract = { ...extraction, id: extractId };
}

/** A file that is no longer split loses its parts, and one that holds nothing now loses its members too. */
async function removeFormerChildren(
  store: Store,
  catalog: CatalogReader,
  pipeline: string,
  file: Entry,
): Promise<void> {
  const isFormer = ({ source }: Entry): boolean =>
    source.uri === file.source.uri ? !file.split || isRow(file) : !file.children && file.source.container === undefined;
  await removeEntries(store, pipeline, (await childrenOf(catalog, file.source.uri)).filter(isFormer));
}

/** Makes a finished document a row of the catalog. */
export async function recordDocument(
  store: Store,
  lookups: RunLookups,
  { run, source, part, previous, state, failure }: RecordJob,
): ReturnType<DocumentActivities['record']> {
  const version = await lookups.versionFor(run);
  const { workflowId = '', runId = '' } = Context.current().info.workflowExecution ?? {};
  const entry: Entry = {
    source: { ...source, stamp: state.stamp ?? source.stamp },
    part,
    pipeline: run.pipeline,
    plannedAt: run.plannedAt,
    recordedAt: Date.now(),
    workflow: { id: workflowId, runId },
    sha256: state.sha256,
    replaces: previous?.sha256 === state.sha256 ? undefined : previous?.sha256,
    ingestVersion: state.ingestVersion,
    children: state.children,
    kind: failure ? undefined : state.kind,
    reason: state.reason,
    split: state.split,
    reviewedType: state.reviewedType,
    failure,
  };
  await addResults(store, entry, state, version);
  const needsResults = !failure && isRow(entry);
  if (needsResults && !entry.classify) throw resultLost(entry.parse ? 'classify' : 'parse', source.uri);
  if (needsResults && entry.extract?.id !== version.extractId(typeOf(entry), entry.sha256))
    throw resultLost('extract', source.uri);
  if (previous?.children) await removeFormerChildren(store, await lookups.catalogFor(run), run.pipelineName, entry);
  await addEntries(store, run.pipelineName, [entry]);

  // Checked after the write: a `forget` that this misses has not yet listed what to erase.
  const owners = new Set([rowKey(entry), source.uri, source.container ?? source.uri]);
  const tombstones = await Promise.all([...owners].map((key) => findTombstone(store, run.pipelineName, key)));
  if (tombstones.some((tombstone) => tombstone && tombstone.at >= source.observedAt)) {
    await eraseHistory(store, run.pipelineName, (key) => key.includes(runId));
  }
  const problem = failure && { code: failure.code, message: failure.message };
  return { status: statusOf(entry), type: typeOf(entry), kind: entry.kind, problem };
}
