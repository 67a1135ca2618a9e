import { Hono } from 'hono';
import type { Desk } from './desk.ts';
import { reviewPage } from './html.ts';
import { browserRules, ownOriginOnly } from './origins.ts';
import { errorResponse, Refusal } from './problems.ts';
import { assetRoutes } from './routes/assets.ts';
import { documentRoutes } from './routes/documents.ts';
import { overviewRoutes } from './routes/overview.ts';
import { pageRoutes } from './routes/pages.ts';
import { reviewRoutes } from './routes/review.ts';
import type { WebSettings } from './settings.ts';
import { requireToken } from './sign-in.ts';

export function createApp(desk: Desk, settings: WebSettings, warn: (message: string) => void): Hono {
  const app = new Hono();
  app.use(browserRules(), ownOriginOnly(settings));
  app.route('/', assetRoutes());
  app.use((context, next) => {
    context.header('Cache-Control', 'no-store');
    return next();
  });
  app.get('/api/health', (context) => context.json({ ok: true }));
  if (settings.token) app.use(requireToken(settings.token));

  app.get('/', (context) => context.html(reviewPage));
  app.route('/api', overviewRoutes(desk, settings));
  app.route('/api', documentRoutes(desk, settings));
  app.route('/api', pageRoutes(desk));
  app.route('/api', reviewRoutes(desk));
  app.all('*', ({ req }) => {
    throw new Refusal(404, 'not_found', `there is no ${req.method} ${req.path}; docs/review.md lists the API`);
  });
  return app.onError((error, context) => errorResponse(error, context, warn));
}
