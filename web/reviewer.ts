import type { Context } from 'hono';
import type { WebSettings } from './settings.ts';

/** The name that a trusted proxy gives. Null where no header is set up for it. */
export function proxyUser(context: Context, { userHeader }: WebSettings): string | null {
  // Node reads a header's bytes as Latin-1, and proxies send UTF-8.
  return userHeader === undefined ? null : Buffer.from(context.req.header(userHeader) ?? '', 'latin1').toString();
}

/** Behind such a proxy, the name that a request claims does not count. */
export const reviewerOf = (context: Context, settings: WebSettings, claimed: string | undefined): string | undefined =>
  (proxyUser(context, settings) ?? claimed) || undefined;
