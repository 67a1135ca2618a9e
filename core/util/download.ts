import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { replaceFile } from './atomic-file.ts';
import { GoldleafError, messageOf } from './errors.ts';

const STALL_MS = 60_000;

interface Download {
  url: string;
  path: string;
  /** What is fetched, for the user: "the embedding model". */
  what: string;
  /** How to do without the download; it ends every error message. */
  remedy: string;
  sha256?: string;
  /** How long the server may send nothing. */
  stallMs?: number;
}

/** A mirror's address may hold a password or a token. */
function shown(url: string): string {
  const parsed = URL.parse(url);
  return parsed ? `${parsed.protocol}//${parsed.host}${parsed.pathname}` : url;
}

function failure({ what, url, remedy }: Download, code: string, reason: string, cause?: unknown): GoldleafError {
  const message = `cannot download ${what} from ${shown(url)}: ${reason}; ${remedy}`;
  return new GoldleafError('settings', code, message, { cause });
}

async function fetchInto(temporaryPath: string, request: Download): Promise<void> {
  // Node's own fetch ignores HTTPS_PROXY and NO_PROXY.
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  const stallMs = request.stallMs ?? STALL_MS;
  const dispatcher = new EnvHttpProxyAgent({ headersTimeout: stallMs, bodyTimeout: stallMs });
  try {
    const { ok, status, body } = await fetch(request.url, { dispatcher });
    if (!ok || !body) throw failure(request, 'download_failed', `the server answered ${status}`);
    const hash = createHash('sha256');
    async function* hashed(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        hash.update(chunk);
        yield chunk;
      }
    }
    await writeFile(temporaryPath, hashed(body));
    const actual = hash.digest('hex');
    if (request.sha256 !== undefined && actual !== request.sha256) {
      throw failure(request, 'download_corrupt', `its SHA-256 is ${actual}, where ${request.sha256} was expected`);
    }
  } finally {
    await dispatcher.destroy();
  }
}

/**
 * Makes sure that `path` holds the file at `url`; a file that is already there is kept. Only a whole, checked file
 * ever appears at `path`, so processes may do this side by side.
 */
export async function download(request: Download): Promise<void> {
  if (existsSync(request.path)) return;
  process.stderr.write(`Downloading ${request.what} from ${shown(request.url)}\n`);
  try {
    await replaceFile(request.path, (temporaryPath) => fetchInto(temporaryPath, request));
  } catch (error) {
    if (error instanceof GoldleafError) throw error;
    // On Windows, the slower of two processes cannot replace the file that the other has opened.
    if (existsSync(request.path)) return;
    const reason = messageOf(error instanceof Error && error.cause ? error.cause : error) || 'the connection failed';
    throw failure(request, 'download_failed', reason.replaceAll(request.url, shown(request.url)), error);
  }
}
