import { Hono } from 'hono';
import { describeApi } from './api/openapi.ts';
import type { AppContext } from './context.ts';
import { reviewPage } from './html.ts';
import { browserRules, ownOriginOnly } from './origins.ts';
import { errorResponse, RequestError } from './problems.ts';
import { assetRoutes } from './routes/assets.ts';
import { documentRoutes } from './routes/documents.ts';
import { learningRoutes } from './routes/learning.ts';
import { overviewRoutes } from './routes/overview.ts';
import { pageRoutes } from './routes/pages.ts';
import { reviewRoutes } from './routes/review.ts';
import { tableRoutes } from './routes/tables.ts';
import type { WebSettings } from './settings.ts';
import { requireToken } from './sign-in.ts';

export function createApp(shared: AppContext, settings: WebSettings, warn: (message: string) => void): Hono {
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
  app.get('/api/openapi.json', (context) => context.json(describeApi()));
  app.route('/api', overviewRoutes(shared, settings));
  app.route('/api', documentRoutes(shared, settings));
  app.route('/api', tableRoutes(shared));
  app.route('/api', pageRoutes(shared));
  app.route('/api', reviewRoutes(shared, settings));
  app.route('/api', learningRoutes(shared));
  app.all('*', ({ req }) => {
    throw new RequestError(
      404,
      'not_found',
      `there is no ${req.method} ${req.path}; /api/openapi.json describes the API`,
    );
  });
  return app.onError((error, context) => errorResponse(error, context, warn));
}
