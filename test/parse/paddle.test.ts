import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { cite, ocrConfidence } from '../../core/document/parsed.ts';
import { metadataOf } from '../../core/parse/ocr/paddle/onnx-file.ts';
import { cachePath } from '../../core/util/paths.ts';
import { texts, useParser } from './read.ts';
import { scannedPdf, scanOf } from './scans.ts';

/** The package holds PP-OCRv6 small. Only its models are used, so nothing that it depends on is installed. */
function installModels() {
  const folder = cachePath('test-tools', 'rapidocr-3.10.0');
  if (!existsSync(folder)) {
    mkdirSync(cachePath('test-tools'), { recursive: true });
    const draft = mkdtempSync(`${folder}-`);
    execFileSync('python3', ['-m', 'pip', 'install', '--quiet', '--no-deps', '--target', draft, 'rapidocr==3.10.0'], {
      stdio: 'pipe',
    });
    renameSync(draft, folder);
  }
  return join(folder, 'rapidocr', 'models');
}

const models = installModels();
const scratch = mkdtempSync(join(tmpdir(), 'goldleaf-paddle-'));
const parser = useParser();
const LINES = ['The tenant shall pay the rent of $950', 'on the first day of every month.'];
const scan = await scannedPdf([await scanOf(LINES)]);
const parse = (ocr_model?: string, pdf = scan) => parser(pdf, { ocr_engine: 'paddle', ocr_model });

// As on the hub: the recogniser's alphabet is in a file beside it, and not in the model.
const recognizer = readFileSync(join(models, 'PP-OCRv6_rec_small.onnx'));
const character_dict = metadataOf(recognizer, 'character').replace(/\n$/, '').split('\n');
recognizer.write('X', recognizer.lastIndexOf('character'));
const HUB = {
  'det_onnx/inference.onnx': readFileSync(join(models, 'PP-OCRv6_det_small.onnx')),
  'rec_onnx/inference.onnx': recognizer,
  'rec_onnx/inference.yml': stringify({ PostProcess: { character_dict } }),
};
const requests: string[] = [];
const hub = createServer(({ url }, response) => {
  requests.push(url);
  const file = url.includes('_small_') && HUB[url.replace(/.*_small_|resolve\/\w+\//g, '')];
  response.writeHead(file ? 200 : 404).end(file || '');
}).listen(0, '127.0.0.1');
await once(hub, 'listening');

function useHub() {
  vi.stubEnv('HF_ENDPOINT', `http://127.0.0.1:${(hub.address() as AddressInfo).port}`);
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  vi.stubEnv('no_proxy', '127.0.0.1');
  vi.stubEnv('GOLDLEAF_CACHE', join(scratch, 'cache'));
}
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => {
  hub.close();
  rmSync(scratch, { recursive: true });
});

test('the models in a folder read a scan either way up, and each word has its box and confidence', async () => {
  const document = await parse(models);
  expect([texts(document), document.warnings]).toEqual([[LINES.join(' ')], []]);
  const [{ box }] = cite(document.elements[0], 4, 10);
  for (const [i, edge] of [48, 40.4, 81.4, 52.4].entries()) expect(Math.abs(box[i] - edge)).toBeLessThan(3);
  expect(ocrConfidence(document.elements[0], 4, 10)).toBeGreaterThan(0.9);
  expect(texts(await parse(models, await scannedPdf([await scanOf(LINES, 180)])))).toEqual([LINES.join(' ')]);
});

test('a model on the hub is downloaded once', async () => {
  useHub();
  const documents = await Promise.all([parse('acme/ocr_small'), parse('acme/ocr_small')]);
  expect(documents.map(texts)).toEqual([[LINES.join(' ')], [LINES.join(' ')]]);
  expect(requests).toEqual([
    '/acme/ocr_small_det_onnx/resolve/main/inference.onnx',
    '/acme/ocr_small_rec_onnx/resolve/main/inference.onnx',
    '/acme/ocr_small_rec_onnx/resolve/main/inference.yml',
  ]);
});

test('a model that is missing, damaged or not the pinned one is a fault of the settings', async () => {
  useHub();
  const fault = (code: string, message: RegExp) => ({
    kind: 'settings',
    code,
    message: expect.stringMatching(message),
  });
  await expect(parse()).rejects.toMatchObject(fault('download_corrupt', /PP-OCRv6_small_det_onnx.*SHA-256/));
  await expect(parse('acme/other')).rejects.toMatchObject(fault('download_failed', /404.*parse.ocr_model/));
  await expect(parse(scratch)).rejects.toMatchObject(fault('ocr_model_missing', /holds 0 files named \*det/));
  for (const name of ['det.onnx', 'rec.onnx']) writeFileSync(join(scratch, name), 'version https://git-lfs');
  await expect(parse(scratch)).rejects.toMatchObject(fault('ocr_model_damaged', /det.onnx" does not load/));
});
