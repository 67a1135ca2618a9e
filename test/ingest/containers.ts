import { burn } from '@kenjiuno/msgreader/lib/Burner.js';
import { zipSync } from 'fflate';

export const zip = (files: Record<string, Uint8Array | string>) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)]))));

interface Attachment {
  name: string;
  bytes: Uint8Array;
  type?: string;
  inline?: boolean;
}

export function mail(body: string, attachments: Attachment[]) {
  const parts = attachments.map(({ name, bytes, type = 'application/octet-stream', inline }) =>
    [
      `Content-Type: ${type}`,
      `Content-Disposition: ${inline ? 'inline' : 'attachment'}; filename="${name}"`,
      'Content-Transfer-Encoding: base64',
      '',
      Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\r\n'),
    ].join('\r\n'),
  );
  const head = 'From: sales@larkfield.example\r\nTo: ap@osprey.example\r\nSubject: Papers\r\nMIME-Version: 1.0\r\n';
  const all = [`Content-Type: text/plain\r\n\r\n${body}`, ...parts].map((part) => `--cut\r\n${part}\r\n`).join('');
  return Buffer.from(`${head}Content-Type: multipart/mixed; boundary=cut\r\n\r\n${all}--cut--\r\n`);
}

/** An Outlook message with one attachment. A name given as bytes is in Windows' Cyrillic code page. */
export function outlookMail(body: string, name: string | Uint8Array, bytes: Uint8Array) {
  const [CODE_PAGE_TAG, CYRILLIC] = [0x3ffd0003, 1251];
  const properties = Buffer.alloc(48);
  properties.writeUInt32LE(CODE_PAGE_TAG, 32);
  properties.writeUInt32LE(CYRILLIC, 40);
  const [FOLDER, STREAM, ROOT] = [1, 2, 5];
  const stream = (tag: string, data: Uint8Array) => ({
    name: `__substg1.0_${tag}`,
    type: STREAM,
    length: data.length,
    binaryProvider: () => new Uint8Array(data),
  });
  return Buffer.from(
    burn([
      { name: 'Root Entry', type: ROOT, length: 0, children: [1, 2, 5] },
      stream('1000001F', Buffer.from(body, 'utf16le')),
      { name: '__attach_version1.0_#00000000', type: FOLDER, length: 0, children: [3, 4] },
      typeof name === 'string' ? stream('3707001F', Buffer.from(name, 'utf16le')) : stream('3707001E', name),
      stream('37010102', bytes),
      { ...stream('', properties), name: '__properties_version1.0' },
    ]),
  );
}
