import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { messageOf } from '../core/util/errors.ts';
import { RequestError } from './problems.ts';

const MEGABYTE = 2 ** 20;

/**
 * The rest of a body that is refused is read and dropped. If the connection were closed, a client that is still sending
 * would see a broken pipe and never the refusal.
 */
export async function readBody(context: Context, maxBytes: number, code: string, remedy: string): Promise<Buffer> {
  const { incoming } = context.env as HttpBindings;
  const chunks: Buffer[] = [];
  let size = Number(incoming.headers['content-length'] ?? 0);
  if (size <= maxBytes) {
    size = 0;
    for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  }
  if (size <= maxBytes) return Buffer.concat(chunks);
  incoming.resume();
  throw new RequestError(413, code, `the body is over the limit of ${maxBytes / MEGABYTE} MB; ${remedy}`);
}

export const readText = async (context: Context): Promise<string> =>
  (await readBody(context, MEGABYTE, 'request_too_large', 'send less at once')).toString();

export async function readJson(context: Context): Promise<unknown> {
  const text = await readText(context);
  try {
    return JSON.parse(text || '{}');
  } catch (error) {
    throw new RequestError(400, 'bad_request', `the body is not JSON (${messageOf(error)})`);
  }
}
