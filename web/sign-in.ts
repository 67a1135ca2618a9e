import { timingSafeEqual } from 'node:crypto';
import type { Context, MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { sha256 } from '../core/util/hash.ts';
import { readText } from './body.ts';
import { signInPage } from './html.ts';
import { RequestError } from './problems.ts';

const SESSION_SECONDS = 30 * 24 * 3600;

const same = (a: string, b: string): boolean => timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));

/** Programs send the token with each request. A browser gives it once in a form, and gets a cookie. */
export function requireToken(token: string): MiddlewareHandler {
  const session = sha256(`session ${token}`);
  // A host's ports share their cookies, so each token has a name of its own.
  const cookie = `goldleaf-${sha256(session).slice(0, 4)}`;

  async function signIn(context: Context): Promise<Response> {
    const given = new URLSearchParams(await readText(context)).get('token') ?? '';
    if (!same(given.trim(), token)) return context.html(signInPage('That is not the token.'), 401);
    const secure = context.req.header('origin')?.startsWith('https:');
    setCookie(context, cookie, session, { httpOnly: true, sameSite: 'Lax', secure, maxAge: SESSION_SECONDS });
    return context.redirect('./', 303);
  }

  return async (context, next) => {
    const { method, path } = context.req;
    if (method === 'POST' && path === '/') return signIn(context);
    const bearer = /^Bearer +(\S+)$/i.exec(context.req.header('authorization') ?? '')?.[1] ?? '';
    if (same(bearer, token) || same(getCookie(context, cookie) ?? '', session)) return next();
    context.header('WWW-Authenticate', 'Bearer');
    if (path === '/') return context.html(signInPage(), 401);
    throw new RequestError(
      401,
      'token_required',
      'send the header "Authorization: Bearer TOKEN", or sign in on the page',
    );
  };
}
