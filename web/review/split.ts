import { randomUUID } from 'node:crypto';
import { correctionsLog } from '../../core/catalog/corrections.ts';
import { type Entry, isRow, PART_MARK, rowKey } from '../../core/catalog/entry.ts';
import { fileNeedsReview } from '../../core/catalog/file-warnings.ts';
import { reviewOf, withPrefix } from '../../core/catalog/reader.ts';
import { appendToLog } from '../../core/store/log.ts';
import { keyedMutex } from '../../core/util/concurrency.ts';
import { fingerprint } from '../../core/util/hash.ts';
import type { FileView } from '../api/answers.ts';
import type { AppContext } from '../context.ts';
import { RequestError } from '../problems.ts';
import { requireRead } from './save.ts';

interface SplitRequest {
  starts: number[];
  revision?: string;
  by?: string;
}

/** The file of an entry, and how it is divided into documents. */
export async function fileViewOf({ service, lookup }: AppContext, entry: Entry): Promise<FileView> {
  const catalog = await service.reader();
  const { uri } = entry.source;
  const file = (await catalog.entry(uri)) ?? entry;
  const id = lookup.remember(uri);
  const pages = file.parse?.pages ?? 0;
  const parts: FileView['parts'] = isRow(file) ? [{ id, first: 1, last: pages }] : [];
  for await (const each of catalog.entries(withPrefix(uri + PART_MARK))) {
    if (each.part && isRow(each) && !isRow(file)) parts.push({ id: lookup.remember(rowKey(each)), ...each.part });
  }
  const split = reviewOf(catalog, { sha256: entry.sha256 })?.split;
  return {
    ...{ id, pages, parts },
    suggestedStarts: file.split || split ? [] : (file.parse?.laterStarts ?? []),
    unsure: fileNeedsReview(entry, reviewOf(catalog, entry)),
    splitBy: split ? { at: new Date(split.at).toISOString(), by: split.by ?? null } : null,
    revision: fingerprint([entry.sha256, split?.id, parts]).slice(0, 16),
  };
}

/** A function that stores where the documents in a row's file start, and waits until each has its row. */
export function createSplitter(app: AppContext): (id: string, request: SplitRequest) => Promise<FileView> {
  const { service, lookup } = app;
  const exclusively = keyedMutex();

  async function split(entry: Entry, sha256: string, { starts, revision, by }: SplitRequest): Promise<FileView> {
    const before = await fileViewOf(app, entry);
    if (revision !== undefined && revision !== before.revision) {
      throw new RequestError(409, 'conflict', 'the file has been split anew since you saw it; look at its pages again');
    }
    if (starts.some((page) => page > before.pages)) {
      throw new RequestError(422, 'page_unknown', `a start lies past the file's last page, ${before.pages}`);
    }
    const catalog = await service.reader();
    const at = Math.max(Date.now(), (reviewOf(catalog, { sha256 })?.history.at(-1)?.at ?? 0) + 1);
    const sorted = [...new Set([1, ...starts])].sort((a, b) => a - b);
    await appendToLog(correctionsLog(service.runtime.store, service.version().pipeline.name), [
      { kind: 'split', id: randomUUID(), at, by, sha256, starts: sorted },
    ]);
    // A split belongs to the bytes, so every copy of the file is split again.
    const problem = await app.reprocess({ keys: (await catalog.withContent(sha256)).map(({ uri }) => uri) });
    if (problem) throw problem;
    return fileViewOf(app, await lookup.entry(before.id));
  }

  return async (id, request) => {
    const entry = await lookup.entry(id);
    const sha256 = requireRead(entry);
    return exclusively(sha256, () => split(entry, sha256, request));
  };
}
