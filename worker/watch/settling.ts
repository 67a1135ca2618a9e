import { open } from 'node:fs/promises';
import { isLocal, type SourceVersion } from '../../core/document/source.ts';
import { rawPath } from '../../core/ingest/raw-path.ts';

/** A file that visibly lacks its end is given this many times as long, before it is taken for a broken one. */
const UNFINISHED_FACTOR = 20;
const HEAD_BYTES = 8;
const TAIL_BYTES = 1024;

/** How a format starts, and how it ends. */
const FORMATS: [head: string, tail: RegExp][] = [
  ['%PDF-', /%%EOF[\s\0]{0,256}$/],
  ['\x89PNG', /IEND.{4}$/s],
  ['\xff\xd8', /\xff\xd9$/],
];

/** False for a file that is empty, busy, or stops short of its format's end. */
async function looksWhole({ uri, size }: SourceVersion): Promise<boolean> {
  const file = await open(rawPath(uri)).catch(() => undefined);
  if (!file) return false;
  try {
    const read = async (position: number, length: number): Promise<string> => {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
      return buffer.toString('latin1', 0, bytesRead);
    };
    const [head, tail] = [await read(0, HEAD_BYTES), await read(Math.max(0, size - TAIL_BYTES), TAIL_BYTES)];
    // Some copiers set the size first, and fill in the bytes later.
    if (size < HEAD_BYTES || /^\0+$/.test(head)) return false;
    return FORMATS.find(([start]) => head.startsWith(start))?.[1].test(tail) ?? true;
  } catch {
    return false;
  } finally {
    await file.close();
  }
}

interface Settled {
  ready: SourceVersion[];
  /** When to look again, if some file is still settling. */
  againInMs?: number;
}

/** A function that picks, from one scan after another, the files whose size and time have held still for `settleMs`. */
export function settling(settleMs: number): (files: SourceVersion[]) => Promise<Settled> {
  let seen = new Map<string, SourceVersion>();
  return async (files) => {
    const previous = seen;
    seen = new Map();
    const settled: Settled = { ready: [] };
    for (const file of files) {
      const earlier = previous.get(file.uri);
      const first = earlier?.stamp === file.stamp ? earlier : file;
      seen.set(file.uri, first);
      const stillMs = file.observedAt - first.observedAt;
      // An S3 object appears only when it is whole.
      const isReady =
        !isLocal(file.uri) ||
        stillMs >= settleMs * UNFINISHED_FACTOR ||
        (stillMs >= settleMs && (await looksWhole(file)));
      if (isReady) settled.ready.push(file);
      else
        settled.againInMs = Math.min(settled.againInMs ?? settleMs, stillMs < settleMs ? settleMs - stillMs : settleMs);
    }
    return settled;
  };
}
