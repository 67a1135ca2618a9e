import type { Entry } from '../core/catalog/entry.ts';
import type { Backend } from './backend.ts';
import { openParses, type Parses } from './parses.ts';
import { Refusal } from './problems.ts';
import { followRows, type Row, type Rows } from './rows.ts';
import { openUploads, type Uploads } from './uploads.ts';

/** What the routes share. */
export interface Desk {
  backend: Backend;
  uploads: Uploads;
  parses: Parses;
  rows(): Promise<Rows>;
  row(id: string): Promise<Row>;
  /** Starts to bring these rows up to date. With `retry`, failed documents and unread pages are tried again. */
  reprocess(rows: Row[], retry: boolean): void;
  isBusy(id: string): boolean;
}

export async function openDesk(backend: Backend, warn: (message: string) => void): Promise<Desk> {
  const uploads = await openUploads(backend, warn);
  const rows = followRows(backend);
  const underWay = new Set<Set<string>>();
  return {
    backend,
    uploads,
    parses: openParses(backend.runtime.store),
    rows,
    async row(id) {
      const row = (await rows()).byId.get(id);
      if (row) return row;
      throw new Refusal(404, 'document_unknown', `there is no document "${id}"; it may have been forgotten`);
    },
    reprocess(chosen, retry) {
      const ids = new Set(chosen.map(({ record }) => record.id));
      const uris = new Set(chosen.map(({ entry }) => entry.source.uri));
      const stored = ({ source }: Entry): boolean => uris.has(source.uri);
      underWay.add(ids);
      void backend
        .process(retry ? 'retry' : 'reprocess', { stored, retryFailed: retry, retryPartial: retry, payAgain: true })
        // A batch that joined a workflow under way may have missed a type that was set meanwhile.
        .then((problem) => problem ?? (retry || backend.process('reprocess', { stored })))
        .then(() => underWay.delete(ids));
    },
    isBusy: (id) => uploads.isWaiting(id) || [...underWay].some((ids) => ids.has(id)),
  };
}
