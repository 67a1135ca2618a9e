import { readUploadNotes, storeUpload, type UploadNote } from '../core/catalog/uploads.ts';
import type { Problem } from '../core/document/results.ts';
import { uploadUri } from '../core/document/source.ts';
import { sourceId } from '../core/store/keys.ts';
import { keyedMutex } from '../core/util/concurrency.ts';
import { messageOf } from '../core/util/errors.ts';
import { sha256 } from '../core/util/hash.ts';
import type { Service } from '../worker/service.ts';
import { freeUploadUri } from './upload-names.ts';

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
  /** Stores the file and has it processed. Only with `replace` does it take the place of another. `ended` resolves when its batch has. */
  add(name: string, bytes: Uint8Array, replace: boolean): Promise<{ uri: string; ended: Promise<void> }>;
  /** The latest upload under this id that has no row yet. */
  find(id: string): Pick<Upload, 'source' | 'problem'> | undefined;
  isWaiting(id: string): boolean;
  count(): number;
  /** For a file that has been forgotten. */
  drop(uri: string): void;
  /** Processes those that an earlier server or a stopped batch has left. */
  resume(): void;
  stop(): void;
}

export async function openUploads(service: Service, warn: (message: string) => void): Promise<Uploads> {
  const { store } = service.runtime;
  const pipelineName = (): string => service.version().pipeline.name;
  const waiting = new Set<Upload>();
  const exclusively = keyedMutex();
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
    const problem = await service.process('upload', { files, retryFailed: true });
    const catalog = await service.reader();
    for (const upload of uploads) {
      const { uri, stamp, observedAt } = upload.source;
      const row = (await catalog.entry(uri))?.source;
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

  async function add(name: string, bytes: Uint8Array, replace: boolean): ReturnType<Uploads['add']> {
    const stamp = sha256(bytes);
    // Read before the catalog, so that an upload which gets its row meanwhile is in one of the two.
    const pending = [...waiting].map(({ source }) => source);
    const uri = replace ? uploadUri(name) : await freeUploadUri(await service.reader(), pending, name, stamp);
    lastObservedAt = Math.max(Date.now(), lastObservedAt + 1);
    const source = { uri, size: bytes.length, stamp, observedAt: lastObservedAt };
    const note = await storeUpload(store, pipelineName(), source, bytes);
    const ended = new Promise<void>((onEnd) => waiting.add({ ...note, id: sourceId(uri), state: 'queued', onEnd }));
    startBatch();
    return { uri, ended };
  }

  return {
    // Names that may end up the same, such as "a.pdf" and "a (2).pdf", are chosen one at a time.
    add: (name, bytes, replace) => exclusively(name.replaceAll(/ \(\d+\)/g, ''), () => add(name, bytes, replace)),
    drop(uri) {
      for (const upload of waiting) {
        if (upload.source.uri !== uri) continue;
        waiting.delete(upload);
        upload.onEnd?.();
      }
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
