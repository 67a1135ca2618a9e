import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import type { Problem } from '../../document/results.ts';
import type { Container, PackedFile } from './container.ts';
import { MAX_MEMBERS, overLimit } from './limits.ts';

const UNIX_FILE_TYPE = { mask: 0o170000, link: 0o120000 };

/** macOS writes UTF-8 names without setting the flag that says so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString();
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function problemOf(entry: Entry, name: string): Problem | undefined {
  if (entry.canDecodeFileData()) return undefined;
  const [code, cause] = entry.isEncrypted()
    ? ['archive_encrypted', 'is locked with a password']
    : ['archive_unsupported', 'is compressed by a method other than Deflate'];
  return { code, message: `"${name}" ${cause}; unpack the archive, and drop its files` };
}

function entryToFile(archive: ZipFile, entry: Entry): PackedFile {
  const name = nameOf(entry);
  const isLink = ((entry.externalFileAttributes >>> 16) & UNIX_FILE_TYPE.mask) === UNIX_FILE_TYPE.link;
  return {
    name,
    size: entry.uncompressedSize,
    skipped: isLink ? 'it is a link' : undefined,
    problem: problemOf(entry, name),
    async read() {
      const bytes = await buffer(await archive.openReadStreamPromise(entry));
      if (crc32(bytes) !== entry.crc32) throw new Error('its checksum is wrong');
      return bytes;
    },
  };
}

export async function listZip(bytes: Uint8Array, fileName: string): Promise<Container> {
  const archive = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
    // The library would refuse the whole archive for one name such as `../a.pdf`.
    decodeStrings: false,
  });
  if (archive.entryCount > MAX_MEMBERS) throw overLimit(fileName, 'count');
  const files: PackedFile[] = [];
  for await (const entry of archive.eachEntry()) files.push(entryToFile(archive, entry));
  return { files: files.filter(({ name }) => !/[/\\]$/.test(name)), notDocument: null };
}
