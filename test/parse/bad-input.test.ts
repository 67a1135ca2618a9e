import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { lockPdf } from '../support/locked-pdf.ts';
import { endlessPage, line, rawPdf, stream } from './raw-pdf.ts';
import { texts, useParser } from './read.ts';

const parse = useParser();
const page = (text: string) => line(text, 72, 300);
const plain = await rawPdf([page('The rent is due.')]);
const refusal = (code: string, message: RegExp) => ({ kind: 'input', code, message: expect.stringMatching(message) });

describe('a file that cannot be read is refused with its name, the cause and the remedy', () => {
  test.each([
    [
      'a.docx',
      zipSync({ 'word/document.xml': new Uint8Array(9) }),
      'file_damaged',
      /"a.docx" is damaged.*save it again/,
    ],
    ['a.pdf', zipSync({ 'notes.txt': new Uint8Array(9) }), 'file_unsupported', /"a.pdf" is a zip archive/],
    ['a.pdf', Buffer.from('Not Found'), 'file_unsupported', /is not a kind of file that can be read; save it as/],
    ['a.csv', Buffer.from('name,town'), 'file_unsupported', /holds data.*end its name in .txt/],
    ['a.heic', Buffer.from('\0\0\0\x18ftypheic'), 'image_damaged', /"a.heic" is damaged/],
    ['a.pdf', Buffer.from('<!DOCTYPE html><p>Please sign in'), 'file_unsupported', /web page; download/],
    ['a.pdf', new Uint8Array(), 'file_empty', /"a.pdf" is empty; copy it again/],
    ['a.pdf', plain.subarray(0, 40), 'pdf_damaged', /"a.pdf" is damaged or cut short.*export it again/],
    ['a.png', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'image_damaged', /"a.png" is damaged.*scan it again/],
  ])('%s, case %#', async (fileName, bytes, code, message) => {
    await expect(parse(bytes, {}, { fileName })).rejects.toMatchObject(refusal(code, message));
  });
});

test.each([
  ['lines before its header', Buffer.concat([Buffer.from('Content-Type: application/pdf\r\n\r\n'), plain])],
  ['bytes after its end', Buffer.concat([plain, Buffer.alloc(5000)])],
  ['no table of its objects', plain.subarray(0, Buffer.from(plain).lastIndexOf('startxref'))],
])('a PDF with %s is read in full', async (_, bytes) => {
  const document = await parse(bytes);
  expect([texts(document), document.errors]).toEqual([['The rent is due.'], []]);
});

describe('locks', () => {
  test('a lock against copying needs no password', async () => {
    expect(texts(await parse(lockPdf(plain, '')))).toEqual(['The rent is due.']);
  });

  test('passwords are tried in turn', async () => {
    const document = await parse(lockPdf(plain, 'sesame'), {}, { passwords: ['barley', 'sesame'] });
    expect(texts(document)).toEqual(['The rent is due.']);
  });

  test.each([
    [[], /^"lease.pdf" needs a password; set GOLDLEAF_PDF_PASSWORD$/],
    [['barley'], /^"lease.pdf" does not open with the password given; set GOLDLEAF_PDF_PASSWORD$/],
  ])('with the passwords %j, the error names the setting and no password', async (passwords, message) => {
    await expect(parse(lockPdf(plain, 'sesame'), {}, { passwords })).rejects.toMatchObject(
      refusal('pdf_encrypted', message),
    );
  });
});

describe('pages that cannot be read', () => {
  const ruined = (pdf) => ({
    content: stream(pdf, deflateSync(page('Lost.')).fill(255, 2), { Filter: 'FlateDecode' }),
  });

  test('a damaged page is named, and the others go on', async () => {
    const document = await parse(rawPdf((pdf) => [page('First.'), ruined(pdf), page('Third.')]));
    expect(texts(document)).toEqual(['First.', 'Third.']);
    expect(document.errors).toMatchObject([{ page: 2, code: 'page_damaged' }]);
    expect(document.warnings).toEqual([
      expect.stringMatching(/^page 2 could not be read in full.*export the file again/),
    ]);
  });

  test('a document with no other page fails', async () => {
    await expect(parse(rawPdf((pdf) => [ruined(pdf)]))).rejects.toMatchObject(
      refusal('page_damaged', /lease.pdf.*page 1/),
    );
  });

  test('a blank document says that it has no text', async () => {
    expect(await parse(rawPdf(['']))).toMatchObject({
      errors: [],
      elements: [],
      warnings: [expect.stringMatching(/no text/)],
    });
  });
});

describe('limits', () => {
  test('too large a file is refused', async () => {
    await expect(parse(plain, { max_file_mb: 0.0001 })).rejects.toMatchObject(
      refusal('file_too_large', /raise parse.max_file_mb/),
    );
  });

  test('too many pages are refused, and as many as the limit are not', async () => {
    const pdf = await rawPdf([page('First.'), page('Second.'), page('Third.')]);
    await expect(parse(pdf, { max_pages: 2 })).rejects.toMatchObject(
      refusal('too_many_pages', /3 pages.*raise parse.max_pages/),
    );
    expect((await parse(pdf, { max_pages: 3 })).pages).toHaveLength(3);
  });

  test('a page that hangs is ended and named, and neither its neighbours nor the next document suffer', async () => {
    const pdf = await rawPdf((pdf) => [page('First.'), endlessPage(pdf, ''), page('Third.')]);
    const [document, next] = await Promise.all([parse(pdf, { max_page_seconds: 2 }), parse(plain)]);
    expect(document.errors).toMatchObject([
      { page: 2, code: 'parse_timeout', message: expect.stringMatching(/max_page_seconds/) },
    ]);
    expect([texts(document), texts(next)]).toEqual([['First.', 'Third.'], ['The rent is due.']]);
  });

  test('a page that fills the memory is ended and named', async () => {
    const filler = (page('a b c d e f g h') + line('i j k l m n o p', 72, 400)).repeat(500);
    const document = await parse(
      rawPdf((pdf) => [page('First.'), endlessPage(pdf, filler)]),
      { max_memory_mb: 64, max_page_seconds: 170 },
    );
    expect([texts(document), document.errors]).toMatchObject([['First.'], [{ page: 2, code: 'parse_out_of_memory' }]]);
  });

  test('a parse that is cancelled ends at once', async () => {
    const pdf = rawPdf((pdf) => [endlessPage(pdf, '')]);
    await expect(parse(pdf, { max_page_seconds: 1000 }, { signal: AbortSignal.timeout(500) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});
