import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fileKindOf, HEAD_BYTES } from '../../core/document/file-kind.ts';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const PROSE = 'The tenant shall pay the rent, in full,\non the first day of every month.\n';
const word = zipSync({ '[Content_Types].xml': bytes('<a/>'), 'word/document.xml': bytes('<a/>') });
const compound = (stream: string) =>
  Buffer.concat([bytes('\xd0\xcf\x11\xe0'), Buffer.alloc(600), Buffer.from(`${stream}\0`, 'utf16le')]);

test.each([
  ['SCAN0001', bytes('%PDF-1.4\n'), 'pdf'],
  ['a.txt', bytes('Content-Type: application/pdf\r\n\r\n%PDF-1.4\n1 0 obj'), 'pdf'],
  ['a.pdf', bytes('\xff\xd8\xff\xe0'), 'jpeg'],
  ['a', bytes('RIFF\0\0\0\0WEBPVP8 '), 'webp'],
  ['a', bytes('\0\0\0\x18ftypheic\0\0\0\0'), 'heic'],
  ['a.zip', word, 'docx'],
  ['a', word.subarray(0, 120), 'docx'],
  ['a', zipSync({ 'lease.docx': word }, { level: 0 }), 'zip'],
  ['a', zipSync({ mimetype: bytes('application/vnd.oasis.opendocument.text') }, { level: 0 }), 'odt'],
  ['a.docx', compound('WordDocument'), 'doc'],
  ['a', compound('__substg1.0_0037001F'), 'msg'],
  ['Thumbs.db', compound('Catalog'), 'unknown'],
  ['a.doc', bytes('{\\rtf1 x}'), 'rtf'],
  ['a.doc', bytes('<!DOCTYPE html><p>Rent'), 'html'],
  ['a', bytes(`From: a@example.com\r\nMessage-ID: <1@example.com>\r\n\r\n${PROSE}`), 'eml'],
  ['memo.txt', bytes(`From: Ada\nTo: Ben\nSubject: Rent\n\n${PROSE}`), 'text'],
  ['LEASE', bytes(PROSE), 'text'],
  ['LEASE', Buffer.from(`\ufeff${PROSE}`, 'utf16le'), 'text'],
  ['LEASE', Buffer.from('賃料は月額十二万円とし毎月末日までに支払う。\n'.repeat(HEAD_BYTES)), 'text'],
  ['a.csv', bytes(PROSE), 'data'],
  ['a', bytes('name,town\nAda Quill,Dunwick\nBen Ormond,Eastmoor\n'), 'data'],
  ['a', bytes('{"name": "The tenant of the yard in Dunwick"}'), 'data'],
  ['a', bytes('name: leases\ntypes:\n  lease:\n    description: a lease\n'), 'data'],
  ['a.pdf', bytes('Not Found'), 'unknown'],
  ['a.txt', bytes('\x7fELF\x02\x01\x01\0\0\0'), 'unknown'],
  ['a.pdf', bytes(''), 'empty'],
])('%s, case %#', (name, content, kind) => {
  expect(fileKindOf(content, name)).toBe(kind);
});
