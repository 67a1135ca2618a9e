import type { CatalogReader } from '../catalog/reader.ts';
import { childrenOf } from '../catalog/remove.ts';
import { fileKindOf } from '../document/file-kind.ts';
import { fileNameOf } from '../document/source.ts';
import { isDocumentName } from '../ingest/names.ts';
import { readSource } from '../ingest/read.ts';
import { containerKindOf, skipReason } from '../ingest/triage.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { maxFileBytes } from '../pipeline/parse-options.ts';
import type { Store } from '../store/store.ts';
import { GoldleafError } from '../util/errors.ts';
import { sha256 } from '../util/hash.ts';
import { selectWork, type WorkOptions } from './select.ts';
import type { WorkItem } from './work-item.ts';

interface ExpectedDocuments {
  items: WorkItem[];
  skipped: number;
  /** New or changed files that may hold several documents, which only a run finds out. */
  unopened: number;
}

/** For a forecast: the documents that these items stand for. A known file is expected to hold what it held. */
export async function documentsAmong(
  store: Store,
  catalog: CatalogReader,
  version: PipelineVersion,
  items: WorkItem[],
  { retryFailed, retryPartial, payAgain, force }: WorkOptions,
): Promise<ExpectedDocuments> {
  const expected: ExpectedDocuments = { items: [], skipped: 0, unopened: 0 };

  async function addKnown(item: WorkItem): Promise<void> {
    if ((await catalog.entry(item.source.uri))?.kind === undefined) expected.items.push(item);
    const rows = (await childrenOf(catalog, item.source.uri)).filter(({ kind }) => kind === undefined);
    const children = rows.map(({ source, part, sha256: bronze }) => ({ source, part, bronze }));
    const inside = await selectWork(store, catalog, version, { retryFailed, retryPartial, payAgain, force, children });
    for (const child of inside.items) expected.items.push(child);
  }

  async function addNew(item: WorkItem): Promise<void> {
    const name = fileNameOf(item.source.uri);
    const read = await readSource(item.source, maxFileBytes(version.pipeline.parse)).catch((error: unknown) => {
      if (!(error instanceof GoldleafError)) throw error;
    });
    if (!item.named && (read ? skipReason(read.bytes, name) : !isDocumentName(name))) {
      expected.skipped++;
      return;
    }
    if (read && item.previous?.children && item.previous.sha256 === sha256(read.bytes)) return addKnown(item);
    if (read && (version.splitId !== undefined || containerKindOf(read.bytes, name))) expected.unopened++;
    if (!read || fileKindOf(read.bytes, name) !== 'zip') expected.items.push(item);
  }

  for (const item of items) {
    if (item.bronze === undefined && item.done.sha256 === undefined) await addNew(item);
    else if (item.previous?.children) await addKnown(item);
    else expected.items.push(item);
  }
  return expected;
}
