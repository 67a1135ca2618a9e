import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { packagePath } from '../../core/util/paths.ts';

const PREFIX = '/assets';

/** The page's code, none of which is the user's. */
export const assetRoutes = (): Hono =>
  new Hono().get(
    `${PREFIX}/*`,
    etag(),
    (context, next) => {
      context.header('Cache-Control', 'no-cache');
      return next();
    },
    serveStatic({ root: packagePath('dist/web/page'), rewriteRequestPath: (path) => path.slice(PREFIX.length) }),
  );
