import { EnvHttpProxyAgent, fetch } from 'undici';
import { z } from 'zod';
import { shorten } from '../../../report/format.ts';
import { GoldleafError, messageOf } from '../../../util/errors.ts';

const STALL_MS = 60_000;
const REASON_LETTERS = 200;

const refusalSchema = z.object({ error_code: z.string(), message: z.string().default('') });

export interface Mlflow {
  /** Without any password. */
  address: string;
  /** A GET without a `body`. */
  call<T>(path: string, reply: z.ZodType<T>, body?: object): Promise<T>;
  /** The same, but undefined if the thing to get does not exist, or the thing to make does. */
  attempt<T>(path: string, reply: z.ZodType<T>, body?: object): Promise<T | undefined>;
  /** Stores an artefact through the server. */
  upload(path: string, bytes: Uint8Array): Promise<void>;
}

function authorization(url: URL, env: NodeJS.ProcessEnv): Record<string, string> {
  const user = env.MLFLOW_TRACKING_USERNAME || decodeURIComponent(url.username);
  const password = env.MLFLOW_TRACKING_PASSWORD || decodeURIComponent(url.password);
  if (user) return { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` };
  const token = env.MLFLOW_TRACKING_TOKEN?.trim();
  return token ? { authorization: `Bearer ${token}` } : {};
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A client for the server that MLflow's usual variables name, if they name one. */
export function mlflowFromEnv(signal: AbortSignal, env = process.env): Mlflow | undefined {
  if (!env.MLFLOW_TRACKING_URI) return undefined;
  const url = URL.parse(env.MLFLOW_TRACKING_URI);
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    const message =
      'MLFLOW_TRACKING_URI is not an http:// or https:// address; give that of "mlflow server", or unset it';
    throw new GoldleafError('settings', 'mlflow_unsupported', message);
  }
  const address = url.origin + url.pathname.replace(/\/+$/, '');
  const credentials = authorization(url, env);
  // Node's own fetch ignores HTTPS_PROXY and NO_PROXY.
  const dispatcher = new EnvHttpProxyAgent({ headersTimeout: STALL_MS, bodyTimeout: STALL_MS });
  const failure = (problem: string, cause?: unknown): GoldleafError =>
    new GoldleafError('settings', 'mlflow_failed', `MLflow at ${address} ${problem}`, { cause });

  async function send(
    method: string,
    path: string,
    body?: string | Uint8Array,
  ): Promise<{ status: number; json: unknown }> {
    const type = typeof body === 'string' ? 'application/json' : 'application/octet-stream';
    const headers = { ...credentials, 'content-type': type };
    try {
      const response = await fetch(`${address}/api/2.0/${path}`, { method, headers, body, dispatcher, signal });
      return { status: response.status, json: jsonIn(await response.text()) };
    } catch (error) {
      signal.throwIfAborted();
      const reason = error instanceof Error && error.cause ? messageOf(error.cause) : '';
      throw failure(`cannot be reached (${reason || 'no connection'}); start it, or unset MLFLOW_TRACKING_URI`, error);
    }
  }

  function read<T>({ status, json }: { status: number; json: unknown }, reply: z.ZodType<T>): T {
    const parsed = reply.safeParse(json);
    if (status < 300 && parsed.success) return parsed.data;
    const reason = refusalSchema.safeParse(json).data?.message;
    const remedy = [401, 403].includes(status)
      ? 'check MLFLOW_TRACKING_TOKEN, or MLFLOW_TRACKING_USERNAME and MLFLOW_TRACKING_PASSWORD'
      : 'check MLFLOW_TRACKING_URI and the server';
    throw failure(`answered ${status} (${shorten(reason || 'not as MLflow does', REASON_LETTERS)}); ${remedy}`);
  }

  const ask = (path: string, body?: object): ReturnType<typeof send> =>
    send(body ? 'POST' : 'GET', `mlflow/${path}`, body && JSON.stringify(body));

  return {
    address,
    call: async (path, reply, body) => read(await ask(path, body), reply),
    async attempt(path, reply, body) {
      const answer = await ask(path, body);
      const expected = body ? 'RESOURCE_ALREADY_EXISTS' : 'RESOURCE_DOES_NOT_EXIST';
      return refusalSchema.safeParse(answer.json).data?.error_code === expected ? undefined : read(answer, reply);
    },
    async upload(path, bytes) {
      read(await send('PUT', `mlflow-artifacts/artifacts/${path}`, bytes), z.unknown());
    },
  };
}
