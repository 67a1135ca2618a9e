import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { texts, useParser, wordsOf } from './read.ts';

const parse = useParser();
const requests: string[] = [];
const server = createServer((request, response) => {
  requests.push(request.url);
  response.end('Fetched');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(() => void server.close());
afterEach(() => void vi.unstubAllEnvs());

const NAMESPACES = [
  ...['office', 'text', 'table', 'style'].map(
    (name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  ),
  'xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"',
  'xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0"',
  'xmlns:xlink="http://www.w3.org/1999/xlink"',
].join(' ');

function openDocument(kind: string, body: string) {
  const type = `application/vnd.oasis.opendocument.${kind}`;
  const entry = (path: string, media: string) =>
    `<manifest:file-entry manifest:full-path="${path}" manifest:media-type="${media}"/>`;
  const files = {
    mimetype: type,
    'META-INF/manifest.xml': `<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">${entry('/', type)}${entry('content.xml', 'text/xml')}</manifest:manifest>`,
    'content.xml': `<office:document-content ${NAMESPACES}><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
}

const frame = (content: string) =>
  `<draw:frame svg:x="2cm" svg:y="2cm" svg:width="15cm" svg:height="3cm">${content}</draw:frame>`;
const linkedPicture = frame(`<draw:image xlink:href="${url}/picture.png" xlink:type="simple"/>`);
const rtf = strToU8('{\\rtf1\\ansi The rent is {\\deleted $800 }{\\v secretly }$950.\\par}');

test('an RTF file is read without its deleted and hidden text', async () => {
  expect(texts(await parse(rtf))).toEqual(['The rent is $950.']);
});

test('what a text links to, on the network or on the disk, is not read', async () => {
  const secret = join(mkdtempSync(join(tmpdir(), 'goldleaf-')), 'secret.txt');
  writeFileSync(secret, 'Secret');
  const sections = [`${url}/section.txt`, pathToFileURL(secret)].map(
    (link, i) =>
      `<text:section text:name="s${i}"><text:section-source xlink:href="${link}" text:filter-name="Text"/><text:p/></text:section>`,
  );
  const document = await parse(
    openDocument('text', `<text:p>Rent is due.${linkedPicture}</text:p>${sections.join('')}`),
  );
  expect([texts(document), requests]).toEqual([['Rent is due.'], []]);
});

test('a presentation gives a page for each slide', async () => {
  const slide = (text: string) =>
    `<draw:page>${frame(`<draw:text-box><text:p>${text}</text:p></draw:text-box>`)}</draw:page>`;
  const document = await parse(
    openDocument(
      'presentation',
      `${slide('Yard plans')}${slide('Аренда двора')}<draw:page>${linkedPicture}</draw:page>`,
    ),
  );
  expect([wordsOf(document).slice(0, 4), document.pages.length, requests]).toEqual([
    ['Yard', 'plans', 'Аренда', 'двора'],
    3,
    [],
  ]);
});

test('a workbook gives its sheets with their cells whole, and without hidden rows', async () => {
  const rows = [
    ['Item', 'Amount'],
    ['Cedar planter box, far wider than its column', '154.00'],
    ['Шланг', '42.50'],
  ];
  const row = (cells: string[], attributes = '') =>
    `<table:table-row ${attributes}>${cells.map((cell) => `<table:table-cell><text:p>${cell}</text:p></table:table-cell>`).join('')}</table:table-row>`;
  const hidden = row(['Margin', '31.75'], 'table:visibility="collapse"');
  const document = await parse(
    openDocument(
      'spreadsheet',
      `<table:table>${row(['Order'])}${row([''])}${rows.map((cells) => row(cells)).join('')}${hidden}</table:table><table:table table:name="Notes">${row(['None'])}</table:table>`,
    ),
  );
  expect(document.elements.map((element) => element.rows ?? element.text)).toEqual([
    'Sheet1',
    'Order',
    rows,
    'Notes',
    'None',
  ]);
});

test('a conversion that takes too long is ended', async () => {
  await expect(parse(rtf, { max_ocr_page_seconds: 0.05 })).rejects.toMatchObject({
    kind: 'input',
    code: 'parse_timeout',
  });
});

test('without LibreOffice, the file fails with that remedy', async () => {
  vi.stubEnv('GOLDLEAF_LIBREOFFICE', join(tmpdir(), 'no-such-program'));
  await expect(parse(rtf, {}, { fileName: 'a.rtf' })).rejects.toMatchObject({
    kind: 'input',
    code: 'file_unsupported',
    message: expect.stringMatching(/^"a.rtf".*install LibreOffice/),
  });
});
