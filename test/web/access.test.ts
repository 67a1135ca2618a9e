import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { goldleaf, scratchFolder } from '../support/cli.ts';
import { agreement, type Served, served } from './served.ts';

const TOKEN = 'a-token-for-tests';
const bearer = { authorization: `Bearer ${TOKEN}` };
const MEGABYTE = 2 ** 20;

let server: Served;
beforeAll(async () => {
  server = await served(['--max-upload', '1', '--allow-host', 'papers.test', '--user-header', 'X-User'], {
    GOLDLEAF_TOKEN: TOKEN,
  });
});
afterAll(() => server.stop());

/** `fetch` would not send another Host. */
const statusOf = (path: string, headers: Record<string, string>, method = 'GET') =>
  new Promise((resolve, reject) =>
    request(server.url + path, { method, headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(),
  );

test('it listens on loopback, and refuses any other address without a token', async () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  const { status, stderr } = await goldleaf(['serve', '--host', '0.0.0.0'], { cwd: scratchFolder() });
  expect(status).toBe(2);
  expect(stderr).toMatch(/token_required.*GOLDLEAF_TOKEN/);
});

test.each(['/', '/api/overview', '/api/health', '/assets/main.js'])(
  '%s answers a foreign Host with 403',
  async (path) => {
    for (const host of ['other.test', 'localhost.other.test', '127.0.0.1.other.test'])
      expect(await statusOf(path, { ...bearer, host }), host).toBe(403);
    for (const host of ['localhost:8080', 'papers.test']) expect(await statusOf(path, { ...bearer, host })).toBe(200);
  },
);

test('a foreign Origin gets 403, whatever the method', async () => {
  for (const origin of ['http://other.test', 'null', 'http://127.0.0.1:1']) {
    expect(await statusOf('/api/overview', { ...bearer, origin }), origin).toBe(403);
    expect(await statusOf('/api/reprocess', { ...bearer, origin }, 'POST'), origin).toBe(403);
    expect(await statusOf('/api/documents', { origin }, 'OPTIONS'), origin).toBe(403);
  }
  expect(await statusOf('/api/reprocess', { ...bearer, origin: server.url }, 'POST')).toBe(202);
});

test('without the token, only the health check and the way to sign in answer', async () => {
  for (const authorization of ['', 'Bearer another-token', TOKEN]) {
    expect(await statusOf('/api/documents', { authorization })).toBe(401);
    expect(await statusOf('/api/documents?name=a.pdf', { authorization }, 'POST')).toBe(401);
  }
  expect(await statusOf('/api/documents', bearer)).toBe(200);
  expect(await statusOf('/api/health', {})).toBe(200);
  expect(await (await fetch(server.url)).text()).toContain('name="token"');
});

test('a browser signs in once, and its cookie does not hold the token', async () => {
  const signIn = (token: string) =>
    fetch(server.url, { method: 'POST', body: new URLSearchParams({ token }), redirect: 'manual' });
  expect((await signIn('another-token')).status).toBe(401);
  const [cookie = ''] = (await signIn(TOKEN)).headers.getSetCookie();
  expect(cookie).toContain('HttpOnly');
  expect(cookie).not.toContain(TOKEN);
  expect(await statusOf('/api/documents', { cookie: cookie.split(';')[0] ?? '' })).toBe(200);
});

test('an upload over the stated limit is refused, with its length given or not', async () => {
  expect((await server.call('pipeline', { headers: bearer })).body.maxUploadBytes).toBe(MEGABYTE);
  const bytes = new Uint8Array(MEGABYTE + 1);
  for (const body of [bytes, new Blob([bytes]).stream(), new Uint8Array(20 * MEGABYTE)]) {
    const init = { method: 'POST', headers: bearer, body, duplex: 'half' };
    expect(await server.call('documents?name=large.pdf', init)).toMatchObject({
      status: 413,
      body: { error: { code: 'file_too_large', message: expect.stringMatching(/1 MB.*--max-upload/) } },
    });
  }
  expect((await server.call('overview', { headers: bearer })).body).toMatchObject({
    waiting: 0,
    documents: { total: 0 },
  });
});

test('a port that is taken is named', async () => {
  const { status, stderr } = await goldleaf(['serve', '--port', new URL(server.url).port], { cwd: server.path('.') });
  expect(status).toBe(2);
  expect(stderr).toMatch(/port_unavailable.*--port/);
});

test('behind a proxy, the reviewer is the one that its header names', async () => {
  const headers = { ...bearer, 'x-user': Buffer.from('Zoë').toString('latin1') };
  const upload = { method: 'POST', headers, body: Buffer.from(await agreement(1)) };
  const { id } = (await server.call('documents?name=named.pdf&wait=true', upload)).body;
  const body = JSON.stringify({ changes: [{ action: 'accept', field: 'provider' }], by: 'another' });
  const review = await server.call(`documents/${id}/review`, { method: 'POST', headers, body });
  expect(review.body.history).toMatchObject([{ by: 'Zoë' }]);
});
