// The zip archive that a newer Office file is.
import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import { GoldleafError, messageOf } from '../../../util/errors.ts';
import type { InputFile } from '../format.ts';

const MAX_PARTS = 20_000;
const MAX_UNPACKED_MB = 1024;
/** Up to this size a file may unpack to any multiple of its own. No real document shrinks by more than the ratio. */
const [SMALL_MB, MAX_RATIO] = [32, 200];

export interface OfficeArchive {
  /** By name in lower case. */
  sizes: Map<string, number>;
  /** Undefined for a part that is missing. */
  read(name: string): Promise<Buffer | undefined>;
  /** Unpacks every part and keeps nothing, to see that none is larger than it says. */
  verify(): Promise<void>;
}

export const damagedOfficeFile = (fileName: string, cause: string): GoldleafError =>
  new GoldleafError('input', 'file_damaged', `"${fileName}" is damaged or cut short (${cause}); copy or save it again`);

export function refuseLocked({ bytes, fileName }: InputFile): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file[0] !== 0xd0 || !file.includes(Buffer.from('EncryptedPackage', 'utf16le'))) return;
  throw new GoldleafError('input', 'file_encrypted', `"${fileName}" needs a password; save a copy without one`);
}

/** Refuses a zip bomb by its index, before anything is unpacked. A part that outgrows its entry there fails at once. */
export async function openArchive(file: InputFile): Promise<OfficeArchive> {
  const { bytes, fileName } = file;
  refuseLocked(file);
  const fail = (error: unknown): never => {
    throw error instanceof GoldleafError ? error : damagedOfficeFile(fileName, messageOf(error).split('.')[0] ?? '');
  };
  const refuse = (excess: string): never => {
    throw new GoldleafError(
      'input',
      'file_too_large',
      `"${fileName}" ${excess}; if it is a real document, save it as a PDF`,
    );
  };
  const zip = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).catch(fail);
  if (zip.entryCount > MAX_PARTS) refuse(`has more than ${MAX_PARTS} parts`);
  const entries: yauzl.Entry[] = [];
  try {
    for await (const entry of zip.eachEntry()) entries.push(entry);
  } catch (error) {
    fail(error);
  }
  const megabytes = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0) / 2 ** 20;
  const limit = Math.min(MAX_UNPACKED_MB, Math.max(SMALL_MB, (MAX_RATIO * bytes.length) / 2 ** 20));
  if (megabytes > limit)
    refuse(`unpacks to ${Math.ceil(megabytes)} MB, over the limit of ${Math.floor(limit)} MB for its size`);
  const byName = new Map(entries.map((entry) => [entry.fileName.toLowerCase(), entry]));
  return {
    sizes: new Map([...byName].map(([name, entry]) => [name, entry.uncompressedSize])),
    async read(name) {
      const entry = byName.get(name.toLowerCase());
      return entry && zip.openReadStreamPromise(entry).then(buffer).catch(fail);
    },
    async verify() {
      try {
        for (const entry of entries) for await (const _ of await zip.openReadStreamPromise(entry));
      } catch (error) {
        fail(error);
      }
    },
  };
}
