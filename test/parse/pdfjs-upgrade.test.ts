// core/parse/formats/pdf uses classes that pdf.js does not export; internals.types.ts lists every member that it uses.
// When pdf.js is upgraded:
//  1. Compare internals.types.ts with the new legacy/build/pdf.worker.mjs, and mend what the tests below report.
//  2. Check that internals.ts still finds the worker's `export` line, and whether its polyfill still replaces `push`.
//  3. Check that streams.ts still patches the methods through which streams grow and inflate.
//  4. Run test/parse and bench/parsing.ts. A page on which an internal call throws is read through the public
//     interface instead, without a word, and loses its rules, visibility and form fields.
//  5. Set CHECKED_VERSION.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { PDFString } from 'pdf-lib';
import { expect, test } from 'vitest';
import { PDFJS_ROOT } from '../../core/parse/formats/pdf/folders.ts';
import { Fonts } from '../../core/parse/formats/pdf/fonts.ts';
import { core } from '../../core/parse/formats/pdf/internals.ts';
import { openPdf } from '../../core/parse/formats/pdf/open.ts';
import { OptionalContent } from '../../core/parse/formats/pdf/optional-content.ts';
import { readPdfPage } from '../../core/parse/formats/pdf/read-page.ts';
import { packagePath } from '../../core/util/paths.ts';
import { line, rawPdf, stream } from './raw-pdf.ts';

const CHECKED_VERSION = '5.6.205';

test('pdf.js is the version whose internals were checked: see the steps at the top of this file', () => {
  expect(JSON.parse(readFileSync(join(PDFJS_ROOT, 'package.json'), 'utf8')).version).toBe(CHECKED_VERSION);
});

test('the methods that are patched are still pdf.js’s own', () => {
  const worker = readFileSync(join(PDFJS_ROOT, 'legacy/build/pdf.worker.mjs'), 'utf8');
  for (const call of ['this.ensureBuffer(', 'this.asyncGetBytesFromDecompressionStream('])
    expect(worker.includes(call), call).toBe(true);
  expect(Object.keys(core).filter((name) => typeof core[name as keyof typeof core] !== 'function')).toEqual([]);
  expect(String(Array.prototype.push)).toContain('[native code]');
});

test('fonts, annotations and form fields are read through the internals, with no fallback', async () => {
  const bytes = await rawPdf((pdf) => {
    const ToUnicode = stream(
      pdf,
      '1 begincodespacerange <0000> <ffff> endcodespacerange 1 beginbfchar <0001> <00e9> endbfchar',
    );
    const Mapped = { Subtype: 'Type0', Encoding: 'Identity-H', ToUnicode, DescendantFonts: [{ W: [1, [600]] }] };
    const annotations = [
      { Subtype: 'StrikeOut', Rect: [0, 0, 612, 792], QuadPoints: [70, 702, 120, 702, 70, 689, 120, 689] },
      { Subtype: 'Widget', FT: 'Tx', T: PDFString.of('Name'), V: PDFString.of('Ada'), Rect: [72, 400, 200, 420] },
    ];
    const Annots = annotations.map((annotation) => pdf.context.register(pdf.context.obj(annotation)));
    const content = `${line('Void', 72, 100)} BT /Mapped 10 Tf 72 600 Td <0001> Tj ET`;
    return [{ content, fonts: { Mapped }, entries: { Annots } }];
  });
  const { document } = await openPdf(bytes, 'form.pdf', []);
  const shared = { fonts: new Fonts(), optionalContent: new OptionalContent(document) };
  const { raw } = await readPdfPage(await document.getPage(0), 1, shared);
  expect(raw.layers[0]?.runs).toMatchObject([
    { text: 'Void', struck: true },
    { text: 'é', left: 72, right: 78 },
  ]);
  expect(raw.fields).toMatchObject([{ name: 'Name', value: 'Ada' }]);
});

test('nothing outside the PDF folder uses pdf.js', () => {
  const users = ['core', 'activities', 'cli', 'client', 'web', 'worker'].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
      .map((path) => join(folder, path))
      .filter(
        (path) => path.endsWith('.ts') && /pdfjs-dist|pdf\/internals/.test(readFileSync(packagePath(path), 'utf8')),
      ),
  );
  expect(users.length).toBeGreaterThan(0);
  expect(users.filter((path) => !path.startsWith(join('core/parse/formats/pdf', sep)))).toEqual([]);
});
