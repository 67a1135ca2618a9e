import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { except } from 'hono/combine';
import type { Desk } from './desk.ts';
import { reviewPage } from './html.ts';
import { browserRules, ownOriginOnly } from './origins.ts';
import { errorResponse, Refusal } from './problems.ts';
import { assetRoutes } from './routes/assets.ts';
import { documentRoutes } from './routes/documents.ts';
import { overviewRoutes } from './routes/overview.ts';
import { reviewRoutes } from './routes/review.ts';
import type { WebSettings } from './settings.ts';
import { requireToken } from './sign-in.ts';

const MEGABYTE = 2 ** 20;
const UPLOADS = '/api/documents';

const limit = (maxSize: number, code: string, remedy: string): MiddlewareHandler =>
  bodyLimit({
    maxSize,
    onError() {
      throw new Refusal(413, code, `the body is over the limit of ${maxSize / MEGABYTE} MB; ${remedy}`);
    },
  });

export function createApp(desk: Desk, settings: WebSettings, warn: (message: string) => void): Hono {
  const { token, maxUploadBytes } = settings;
  const app = new Hono();
  app.use(browserRules(), ownOriginOnly(settings));
  app.route('/', assetRoutes());
  app.use(except(UPLOADS, limit(MEGABYTE, 'request_too_large', 'send fewer changes at once')), (context, next) => {
    context.header('Cache-Control', 'no-store');
    return next();
  });
  app.get('/api/health', (context) => context.json({ ok: true }));
  if (token) app.use(requireToken(token));
  app.use(UPLOADS, limit(maxUploadBytes, 'file_too_large', 'split the file, or start the server with --max-upload'));

  app.get('/', (context) => context.html(reviewPage));
  app.route('/api', overviewRoutes(desk, settings));
  app.route('/api', documentRoutes(desk));
  app.route('/api', reviewRoutes(desk));
  app.all('*', ({ req }) => {
    throw new Refusal(404, 'not_found', `there is no ${req.method} ${req.path}; docs/review.md lists the API`);
  });
  return app.onError((error, context) => errorResponse(error, context, warn));
}
