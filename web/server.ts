import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { codeOf, GoldleafError, messageOf } from '../core/util/errors.ts';
import type { Service } from '../worker/service.ts';
import { createApp } from './app.ts';
import { openAppContext } from './context.ts';
import type { WebSettings } from './settings.ts';

const ANY_ADDRESS = ['0.0.0.0', '::'];

interface WebServer {
  url: string;
  close(): Promise<void>;
}

function listenError({ host, port }: WebSettings, cause: unknown): GoldleafError {
  const message =
    codeOf(cause) === 'EADDRINUSE'
      ? `port ${port} is taken, perhaps by another "goldleaf serve"; stop that, or choose another --port`
      : `cannot listen on ${host}, port ${port} (${messageOf(cause)}); choose another --host or --port`;
  return new GoldleafError('settings', 'port_unavailable', message, { cause });
}

/** Serves the review page and its API. */
export async function startWebServer(
  service: Service,
  settings: WebSettings,
  warn: (message: string) => void,
): Promise<WebServer> {
  const { host, port } = settings;
  const app = await openAppContext(service, warn);
  const routes = createApp(app, settings, warn);
  // The S3 and model clients of this process need Node's own Request and Response. For the cleanup, see `readBody`.
  const server = createServer(
    getRequestListener(routes.fetch, { overrideGlobalObjects: false, autoCleanupIncoming: false }),
  );
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw listenError(settings, error);
  });
  app.uploads.resume();

  const name = ANY_ADDRESS.includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    async close() {
      app.uploads.stop();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
