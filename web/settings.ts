import { isIPv4 } from 'node:net';
import { GoldleafError } from '../core/util/errors.ts';

export interface WebSettings {
  host: string;
  port: number;
  token?: string;
  /** Names by which the server is reached, beside its own. */
  allowedHosts: string[];
  maxUploadBytes: number;
}

const SHORTEST_TOKEN = 8;

export const isLoopback = (host: string): boolean =>
  ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));

export function checkSettings({ host, token }: WebSettings): void {
  const remedy = 'set GOLDLEAF_TOKEN to a long random text, such as the output of "openssl rand -hex 24"';
  if (!token && !isLoopback(host)) {
    const message = `on "${host}", anyone who reaches this machine could read every document; ${remedy}`;
    throw new GoldleafError('settings', 'token_required', message);
  }
  if (token && (token.length < SHORTEST_TOKEN || /[^!-~]/.test(token))) {
    const message = `a token has at least ${SHORTEST_TOKEN} ASCII characters and no space; ${remedy}`;
    throw new GoldleafError('settings', 'token_unfit', message);
  }
}
