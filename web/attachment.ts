import type { Context } from 'hono';

const percentEncode = (byte: string): string => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** A file that a browser never shows in place, whatever it holds. */
export function attachment(context: Context, name: string, body: Uint8Array | ReadableStream): Response {
  const encoded = Buffer.from(name)
    .toString('latin1')
    .replace(/[^\w.-]/g, percentEncode);
  return context.body(body as Uint8Array<ArrayBuffer> | ReadableStream, 200, {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encoded}`,
  });
}
