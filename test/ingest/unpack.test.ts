import { PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { unpackStored } from '../../core/engine/unpack/jobs.ts';
import { folderStore } from '../../core/store/folder.ts';
import { keys } from '../../core/store/keys.ts';
import { sha256 } from '../../core/util/hash.ts';
import { scratchFolder } from '../support/cli.ts';
import { dealPdf } from '../support/project.ts';
import { mail, outlookMail, zip } from './containers.ts';

const deal = await dealPdf(1);
const LOGO = Buffer.from('\x89PNG\r\n\x1a\nlogo', 'latin1');

async function stored(bytes: Uint8Array, fileName: string, maxFileBytes = 2 ** 20) {
  const store = folderStore(scratchFolder());
  await store.put(keys.bronze(sha256(bytes)), bytes);
  const job = { storeLocation: store.location, sha256: sha256(bytes), fileName, maxFileBytes, passwords: [] };
  return { store, unpacking: unpackStored(job) };
}

async function outcomes(bytes: Uint8Array, fileName: string, maxFileBytes?: number) {
  const { members, notDocument } = await (await stored(bytes, fileName, maxFileBytes)).unpacking;
  const outcome = ({ sha256: hash, skipped, problem }) =>
    problem?.code ?? skipped ?? (hash === sha256(deal) ? 'deal' : 'other');
  return { notDocument, ...Object.fromEntries(members.map((member) => [member.suffix, outcome(member)])) };
}

/** Changes the central directory's record of each file. */
function patched(archive: Buffer, change: (record: Buffer) => void) {
  for (let at = archive.indexOf('PK\x01\x02'); at >= 0; at = archive.indexOf('PK\x01\x02', at + 1))
    change(archive.subarray(at));
  return archive;
}

test('every file in nested archives, mails and PDFs is a document, or is named as skipped', async () => {
  const cover = await PDFDocument.load(await dealPdf(2));
  await cover.attach(deal, 'annex.pdf');
  const logo = { name: 'logo.png', bytes: LOGO, type: 'image/png', inline: true };
  const archive = zip({
    '2024/no-extension': deal,
    '2024/rows.csv': 'a,b\n1,2\n3,4\n',
    '__MACOSX/2024/._no-extension': 'x',
    '.DS_Store': 'x',
    'inner.zip': zip({ 'note.eml': mail('Please see attached.', [{ name: 'a.pdf', bytes: deal }, logo]) }),
    'order.eml': mail('Our order is 5520417.', [{ name: 'terms.pdf', bytes: deal }]),
    'outlook.msg': outlookMail('Attached.', 'Übergabe.pdf', deal),
    'older.msg': outlookMail('Attached.', Buffer.from('c0eaf22e706466', 'hex'), deal),
    'with-annex.pdf': await cover.save(),
  });
  expect(await outcomes(archive, 'batch')).toEqual({
    notDocument: null,
    '!/2024/no-extension': 'deal',
    '!/2024/rows.csv': expect.stringContaining('no document'),
    '!/inner.zip!/note.eml': expect.stringContaining('cover note'),
    '!/inner.zip!/note.eml!/a.pdf': 'deal',
    '!/inner.zip!/note.eml!/logo.png': expect.stringContaining('small picture'),
    '!/order.eml': 'other',
    '!/order.eml!/terms.pdf': 'deal',
    '!/outlook.msg': expect.stringContaining('cover note'),
    '!/outlook.msg!/Übergabe.pdf': 'deal',
    '!/older.msg': expect.stringContaining('cover note'),
    '!/older.msg!/Акт.pdf': 'deal',
    '!/with-annex.pdf': 'other',
    '!/with-annex.pdf!/annex.pdf': 'deal',
  });
});

test("a member's name cannot lead out of its container, or stand for another member", async () => {
  const archive = zip({ '../../a.pdf': deal, '/a.pdf': deal, 'b\\c.pdf': deal, 'x.zip!/d\0.pdf': deal });
  expect(Object.keys(await outcomes(archive, 'a.zip')).slice(1)).toEqual([
    '!/a.pdf',
    '!/a (2).pdf',
    '!/b/c.pdf',
    '!/x.zip_/d_.pdf',
  ]);
});

test('a member that is locked, damaged or too large fails alone', async () => {
  const archive = zip({
    'good.pdf': deal,
    'large.pdf': Buffer.alloc(200_000),
    'locked.zip': patched(zip({ 'a.pdf': deal }), (record) => record.writeUInt16LE(1, 8)),
    'flipped.zip': patched(zip({ 'a.pdf': deal }), (record) => record.writeUInt32LE(7, 16)),
    'understated.zip': patched(zip({ 'a.pdf': Buffer.alloc(10 ** 6) }), (record) => record.writeUInt32LE(10, 24)),
    'cut.zip': zip({ 'a.pdf': deal }).subarray(0, 300),
  });
  expect(await outcomes(archive, 'a.zip', 100_000)).toEqual({
    notDocument: null,
    '!/good.pdf': 'deal',
    '!/large.pdf': 'file_too_large',
    '!/locked.zip!/a.pdf': 'archive_encrypted',
    '!/flipped.zip!/a.pdf': 'container_damaged',
    '!/understated.zip!/a.pdf': 'container_damaged',
    '!/cut.zip': 'container_damaged',
  });
});

const many = (count: number) => zip(Object.fromEntries(Array.from({ length: count }, (_, i) => [`${i}.csv`, ''])));
const nested = (depth: number): Buffer => zip({ 'a.pdf': deal, ...(depth > 1 && { 'in.zip': nested(depth - 1) }) });

test.each([
  ['nested more than 5 deep', () => nested(6)],
  ['more than 10,000 files', () => zip({ 'a.pdf': deal, 'a.zip': many(6000), 'b.zip': many(6000) })],
  ['more than 2 GB', () => patched(zip({ 'a.pdf': deal, 'b.pdf': deal }), (record) => record.writeUInt32LE(1.5e9, 24))],
])('a container with %s is refused, and leaves nothing behind', async (limit, make) => {
  const { store, unpacking } = await stored(make(), 'bomb.zip');
  await expect(unpacking).rejects.toMatchObject({
    code: 'container_too_large',
    message: expect.stringContaining(limit),
  });
  expect(await store.list('bronze/')).toHaveLength(1);
});
