import { readUploadNotes, storeUpload, type UploadNote } from '../core/catalog/uploads.ts';
import type { Problem } from '../core/document/results.ts';
import { uploadUri } from '../core/document/source.ts';
import { sourceId } from '../core/store/keys.ts';
import { messageOf } from '../core/util/errors.ts';
import { sha256 } from '../core/util/hash.ts';
import type { Backend } from './backend.ts';

/** More than one, so that a long scan does not hold up the files behind it. Files that wait go in one batch. */
const BATCHES_AT_ONCE = 4;

interface Upload extends UploadNote {
  id: string;
  /** `stalled`: its batch stopped early, for a cause that is not the file's. */
  state: 'queued' | 'running' | 'stalled';
  problem?: Problem;
  onEnd?(): void;
}

export interface Uploads {
  /** Stores the file and has it processed. `ended` resolves when its batch has. */
  add(name: string, bytes: Uint8Array): Promise<{ id: string; ended: Promise<void> }>;
  /** The latest upload under this id that has no row yet. */
  find(id: string): Pick<Upload, 'source' | 'problem'> | undefined;
  isWaiting(id: string): boolean;
  count(): number;
  /** Processes those that an earlier server or a stopped batch has left. */
  resume(): void;
  stop(): void;
}

export async function openUploads(backend: Backend, warn: (message: string) => void): Promise<Uploads> {
  const { store } = backend.runtime;
  const pipelineName = (): string => backend.version().pipeline.name;
  const waiting = new Set<Upload>();
  let batches = 0;
  let lastObservedAt = 0;
  let stopped = false;

  for (const note of await readUploadNotes(store, pipelineName())) {
    waiting.add({ ...note, id: sourceId(note.source.uri), state: 'stalled' });
  }

  async function run(uploads: Upload[]): Promise<void> {
    // `forget` deletes the note.
    const isNoted = ({ key }: Upload): Promise<boolean> => store.has(key);
    for (const upload of uploads) if (!(await isNoted(upload))) waiting.delete(upload);
    const byAge = uploads
      .filter((upload) => waiting.has(upload))
      .map(({ source }) => source)
      .sort((a, b) => a.observedAt - b.observedAt);
    const files = [...new Map(byAge.map((source) => [source.uri, source])).values()];
    const problem = await backend.process('upload', { files, retryFailed: true });
    const { entries } = await backend.catalog();
    for (const upload of uploads) {
      const { uri, stamp, observedAt } = upload.source;
      const row = entries.get(uri)?.source;
      if (row?.stamp === stamp || (row?.observedAt ?? 0) > observedAt || !(await isNoted(upload))) {
        await store.delete([upload.key]);
        waiting.delete(upload);
      }
      upload.problem = problem && { code: problem.code, message: problem.message };
    }
  }

  function startBatch(): void {
    const all = [...waiting];
    // Two versions under one name take turns, so that each finds the row that the other left.
    const running = new Set(all.filter(({ state }) => state === 'running').map(({ id }) => id));
    const uploads = all.filter(({ id, state }) => state === 'queued' && !running.has(id));
    if (stopped || batches >= BATCHES_AT_ONCE || uploads.length === 0) return;
    batches++;
    for (const upload of uploads) [upload.state, upload.problem] = ['running', undefined];
    void run(uploads)
      .catch((error: unknown) => warn(messageOf(error)))
      .then(() => {
        for (const upload of uploads) {
          upload.state = 'stalled';
          upload.onEnd?.();
        }
        batches--;
        startBatch();
      });
  }

  const latest = (id: string): Upload | undefined => [...waiting].findLast((upload) => upload.id === id);

  return {
    async add(name, bytes) {
      lastObservedAt = Math.max(Date.now(), lastObservedAt + 1);
      const source = { uri: uploadUri(name), size: bytes.length, stamp: sha256(bytes), observedAt: lastObservedAt };
      const id = sourceId(source.uri);
      const note = await storeUpload(store, pipelineName(), source, bytes);
      const ended = new Promise<void>((onEnd) => waiting.add({ ...note, id, state: 'queued', onEnd }));
      startBatch();
      return { id, ended };
    },
    find: latest,
    isWaiting: (id) => (latest(id)?.state ?? 'stalled') !== 'stalled',
    count: () => waiting.size,
    resume() {
      for (const upload of waiting) if (upload.state === 'stalled') upload.state = 'queued';
      startBatch();
    },
    stop() {
      stopped = true;
    },
  };
}
