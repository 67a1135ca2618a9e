import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { GoldleafError, type Settled, unsettle } from '../errors.ts';
import { packagePath } from '../paths.ts';
import type { ParsedDocument } from './document.ts';
import type { Parser } from './parser.ts';

export function createParser({ threads = availableParallelism() }: { threads?: number } = {}): Parser {
  const pool = new Piscina({
    filename: pathToFileURL(packagePath('dist/core/parse/thread-entry.js')).href,
    minThreads: 1,
    maxThreads: threads,
    idleTimeout: 60_000,
    atomics: 'disabled',
  });
  return {
    async parse({ bytes, fileName, options, passwords, signal }) {
      if (bytes.length === 0) throw new GoldleafError('input', 'file_empty', `"${fileName}" is empty; copy it again`);
      if (!Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-')) {
        throw new GoldleafError('input', 'file_unsupported', `"${fileName}" is not a PDF; save it as one`);
      }
      const job = { bytes: new Uint8Array(bytes), fileName, options, passwords };
      return unsettle((await pool.run(job, { signal })) as Settled<ParsedDocument>);
    },
    close: () => pool.destroy(),
  };
}
