// The PDF standard's 40-bit RC4 security handler, which pdf-lib lacks.
import { createHash } from 'node:crypto';
import { PDFDocument, PDFHexString, PDFRawStream } from 'pdf-lib';

const PADDING = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
const NO_PERMISSIONS = -64;

const md5 = (...parts: Uint8Array[]) => createHash('md5').update(Buffer.concat(parts)).digest();
const padded = (password: string) => Buffer.concat([Buffer.from(password, 'latin1'), PADDING], 32);
const hex = (bytes: Uint8Array) => PDFHexString.of(Buffer.from(bytes).toString('hex'));
const littleEndian = (number: number) => new Uint8Array(Int32Array.of(number).buffer);

function rc4(key: Uint8Array, data: Uint8Array) {
  const box = Array.from({ length: 256 }, (_, i) => i);
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + box[i] + key[i % key.length]) % 256;
    [box[i], box[j]] = [box[j], box[i]];
  }
  let [i, j] = [0, 0];
  return data.map((byte) => {
    i = (i + 1) % 256;
    j = (j + box[i]) % 256;
    [box[i], box[j]] = [box[j], box[i]];
    return byte ^ box[(box[i] + box[j]) % 256];
  });
}

/** With an empty password the file opens for anyone, and only forbids printing and copying. */
export async function lockPdf(bytes: Uint8Array, password: string) {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  const { context } = pdf;
  const id = md5(bytes);
  const owner = rc4(md5(padded('owner')).subarray(0, 5), padded(password));
  const key = md5(padded(password), owner, littleEndian(NO_PERMISSIONS), id).subarray(0, 5);
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    if (!(object instanceof PDFRawStream)) continue;
    const own = md5(key, littleEndian(ref.objectNumber).subarray(0, 3), new Uint8Array(2)).subarray(0, 10);
    context.assign(ref, PDFRawStream.of(object.dict, rc4(own, object.contents)));
  }
  const lock = { Filter: 'Standard', V: 1, R: 2, P: NO_PERMISSIONS, O: hex(owner), U: hex(rc4(key, PADDING)) };
  context.trailerInfo.Encrypt = context.register(context.obj(lock));
  context.trailerInfo.ID = context.obj([hex(id), hex(id)]);
  return pdf.save({ useObjectStreams: false });
}
