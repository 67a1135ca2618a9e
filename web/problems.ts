import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { z } from 'zod';
import { GoldleafError } from '../core/util/errors.ts';

/** A request that cannot be met as it stands. */
export class RequestError extends GoldleafError {
  readonly status: ContentfulStatusCode;

  constructor(status: ContentfulStatusCode, code: string, message: string) {
    super('input', code, message);
    this.status = status;
  }
}

export function checked<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const mistakes = result.error.issues.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  throw new RequestError(400, 'bad_request', mistakes.join('; '));
}

export function errorResponse(error: Error, context: Context, warn: (message: string) => void): Response {
  if (error instanceof GoldleafError) {
    const status = error instanceof RequestError ? error.status : error.kind === 'outage' ? 503 : 500;
    return context.json({ error: { code: error.code, message: error.message } }, status);
  }
  if (!context.req.raw.signal.aborted) warn(`${context.req.method} ${context.req.path}: ${error.stack}`);
  const message = 'the request failed; the output of "goldleaf serve" has the cause';
  return context.json({ error: { code: 'internal_error', message } }, 500);
}
