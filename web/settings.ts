import { isIPv4 } from 'node:net';
import { GoldleafError } from '../core/util/errors.ts';

export interface WebSettings {
  host: string;
  port: number;
  token?: string;
  /** Names by which the server is reached, beside its own. */
  allowedHosts: string[];
  maxUploadBytes: number;
  /** The header in which a trusted proxy names the user. */
  userHeader?: string;
}

const MIN_TOKEN_LENGTH = 8;

export const isLoopback = (host: string): boolean =>
  ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));

export function checkSettings({ host, token, userHeader }: WebSettings): void {
  if (userHeader !== undefined && !/^[\w-]+$/.test(userHeader)) {
    const message = `"${userHeader}" is not the name of a header; give one such as X-Forwarded-User`;
    throw new GoldleafError('settings', 'user_header_unfit', message);
  }
  const remedy = 'set GOLDLEAF_TOKEN to a long random text, such as the output of "openssl rand -hex 24"';
  if (!token && !isLoopback(host)) {
    const message = `on "${host}", anyone who reaches this machine could read every document; ${remedy}`;
    throw new GoldleafError('settings', 'token_required', message);
  }
  if (token && (token.length < MIN_TOKEN_LENGTH || /[^!-~]/.test(token))) {
    const message = `a token has at least ${MIN_TOKEN_LENGTH} ASCII characters and no space; ${remedy}`;
    throw new GoldleafError('settings', 'token_unfit', message);
  }
}
