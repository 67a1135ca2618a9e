import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { readSource } from '../../core/ingest/read.ts';
import { connectStore } from '../../core/store/open.ts';

afterEach(() => vi.unstubAllEnvs());

/** A server on loopback that gives every request the same answer. */
async function answering(status: number, xml: string) {
  const headers: Record<string, unknown>[] = [];
  const server = createServer((request, response) => {
    headers.push(request.headers);
    request.resume().on('end', () => response.writeHead(status).end(xml));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  vi.stubEnv('AWS_ENDPOINT_URL_S3', `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  vi.stubEnv('AWS_ACCESS_KEY_ID', 'test').stubEnv('AWS_SECRET_ACCESS_KEY', 'testsecret');
  return { store: await connectStore('s3://goldleaf/store'), headers };
}

const error = (code: string) => `<Error><Key>k</Key><Code>${code}</Code><Message>no</Message></Error>`;

test.each([
  [403, 'AccessDenied', 's3:ListBucket', 'input'],
  [400, 'ExpiredToken', 'renew', 'settings'],
  [501, 'NotImplemented', 'lacks a call', 'settings'],
])('%i %s is final, with its remedy', async (status, code, remedy, kindForOneSource) => {
  const { store } = await answering(status, error(code));
  await expect(store.get('k')).rejects.toMatchObject({ kind: 'settings', message: expect.stringContaining(remedy) });
  const source = { uri: 's3://goldleaf/a.pdf', size: 1, stamp: '', observedAt: 0 };
  await expect(readSource(source, 10)).rejects.toMatchObject({ kind: kindForOneSource });
});

test.each([
  ['InternalError', 'outage'],
  ['AccessDenied', 'settings'],
])('a delete has a Content-MD5, and %s for one key is of the kind %s', async (code, kind) => {
  const { store, headers } = await answering(200, `<DeleteResult>${error(code)}</DeleteResult>`);
  await expect(store.delete(['k'])).rejects.toMatchObject({ kind });
  expect(headers[0]['content-md5']).toMatch(/^[\w+/]{22}==$/);
});
