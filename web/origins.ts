import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { RequestError } from './problems.ts';
import { isLoopback, type WebSettings } from './settings.ts';

const SELF = ["'self'"];
const NONE = ["'none'"];

export const browserRules = (): MiddlewareHandler =>
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: NONE,
      scriptSrc: SELF,
      styleSrc: SELF,
      imgSrc: SELF,
      connectSrc: SELF,
      formAction: SELF,
      baseUri: NONE,
      frameAncestors: NONE,
    },
    // Under `no-referrer`, a browser sends the sign-in form with `Origin: null`.
    referrerPolicy: 'same-origin',
    strictTransportSecurity: false,
    xFrameOptions: 'DENY',
  });

const nameIn = (host: string): string => URL.parse(`http://${host}`)?.hostname ?? '';

/**
 * Keeps other sites out. One can have a visitor's browser send requests here (it shows in Origin), or point its own
 * name at this address (it shows in Host). Any port passes in Host, since tunnels and containers change it.
 */
export function ownOriginOnly({ host: address, allowedHosts }: WebSettings): MiddlewareHandler {
  const allowed = allowedHosts.map(nameIn).filter(Boolean);
  const machine = [address, hostname()].map(nameIn).filter(Boolean);
  const isOurs = (name: string): boolean =>
    isLoopback(name) ||
    allowed.includes(name) ||
    (!isLoopback(address) && (machine.includes(name) || isIP(name.replace(/^\[|\]$/g, '')) !== 0));

  return (context, next) => {
    const { host = '', origin } = context.req.header();
    if (!isOurs(nameIn(host))) {
      const message = `this server does not answer to "${host}"; if that name is its own, start it with --allow-host`;
      throw new RequestError(403, 'foreign_host', message);
    }
    const from = URL.parse(origin ?? '');
    // A proxy may have put its own name in Host.
    const isProxy = from?.protocol === 'https:' && allowed.includes(from.hostname);
    if (origin !== undefined && from?.host !== host.toLowerCase() && !isProxy) {
      throw new RequestError(403, 'foreign_origin', `pages from "${origin}" may not call this server`);
    }
    return next();
  };
}
