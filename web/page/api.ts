import type { Problem } from '../../core/document/results.ts';

export class ApiError extends Error {
  readonly code: string;

  constructor({ code, message }: Problem) {
    super(message);
    this.code = code;
  }
}

export type UrlParameters = Record<string, string | undefined>;

/** Leaves out the empty ones. */
export function withParameters(path: string, parameters: UrlParameters): string {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export const apiUrl = (path: string, parameters: UrlParameters = {}): string =>
  withParameters(`api/${path}`, parameters);

/** Every failure is an ApiError. */
export async function request<T>(url: string, init?: RequestInit): Promise<T> {
  const response = await fetch(url, init).catch(() => undefined);
  if (response?.status === 401) location.reload();
  const body = await response?.json().catch(() => undefined);
  if (response?.ok && body !== undefined) return body;
  const message = response
    ? `the server answered with status ${response.status}`
    : 'the server does not answer; is "goldleaf serve" running?';
  throw new ApiError(body?.error ?? { code: 'unreachable', message });
}

export const post = <T>(path: string, body: object): Promise<T> =>
  request(apiUrl(path), {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
