import { Context } from '@temporalio/activity';
import { type Entry, statusOf, typeOf } from '../core/catalog/entry.ts';
import { eraseHistory } from '../core/catalog/forget.ts';
import { findTombstone } from '../core/catalog/history.ts';
import { addEntries } from '../core/catalog/segments.ts';
import { fileNameOf } from '../core/document/source.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { findClassification, findExtraction, findParseSummary } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import type { DocumentActivities, DocumentState } from './documents.types.ts';
import { resultLost } from './stages.ts';

type RecordJob = Parameters<DocumentActivities['record']>[0];

/** Fills the entry with the results that the workflow knows only by reference, as far as they can be read. */
async function addResults(store: Store, entry: Entry, state: DocumentState, version: PipelineVersion): Promise<void> {
  const { sha256, parseHash, type } = state;
  if (sha256 === undefined || parseHash === undefined) return;
  const summary = await findParseSummary(store, sha256, version.parseId);
  if (summary?.hash !== parseHash) return;
  const { pages, warnings, errors } = summary;
  entry.parse = { id: version.parseId, hash: parseHash, pages, warnings, unreadPages: errors.map(({ page }) => page) };

  const classifyId = version.classifyId(fileNameOf(entry.source.uri));
  const classification = type === undefined ? undefined : await findClassification(store, parseHash, classifyId);
  if (!classification || classification.type !== type) return;
  entry.classify = { ...classification, id: classifyId };

  const extractId = entry.failure ? undefined : version.extractId(typeOf(entry));
  const extraction = extractId && (await findExtraction(store, parseHash, extractId));
  if (extractId && extraction) entry.extract = { ...extraction, id: extractId };
}

/** Makes a finished document a row of the catalog. */
export async function recordDocument(
  store: Store,
  version: PipelineVersion,
  { run, source, state, failure }: RecordJob,
): ReturnType<DocumentActivities['record']> {
  const { workflowId = '', runId = '' } = Context.current().info.workflowExecution ?? {};
  const entry: Entry = {
    source: { ...source, stamp: state.stamp ?? source.stamp },
    pipeline: run.pipeline,
    plannedAt: run.plannedAt,
    recordedAt: Date.now(),
    workflow: { id: workflowId, runId },
    sha256: state.sha256,
    reviewedType: state.reviewedType,
    failure,
  };
  await addResults(store, entry, state, version);
  if (!failure && !entry.classify) throw resultLost(entry.parse ? 'classify' : 'parse', source.uri);
  if (!failure && entry.extract?.id !== version.extractId(typeOf(entry))) throw resultLost('extract', source.uri);
  await addEntries(store, run.pipelineName, [entry]);

  // Checked after the write: a `forget` that this misses has not yet listed what to erase.
  const tombstone = await findTombstone(store, run.pipelineName, source.uri);
  if (tombstone && tombstone.at >= source.observedAt) {
    await eraseHistory(store, run.pipelineName, (key) => key.includes(runId));
  }
  return { status: statusOf(entry), type: typeOf(entry) };
}
