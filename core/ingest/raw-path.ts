import { isUtf8 } from 'node:buffer';

// A file's name need not be UTF-8 (an old archive's accents are not). Each high byte of such a name is carried as a
// private-use character, so that the name survives JSON and still opens the file.
const ESCAPE_BASE = 0xef00;
const ESCAPED = /([\uef80-\uefff])/;

export function bytesToPath(bytes: Buffer): string {
  const text = bytes.toString();
  if (isUtf8(bytes) && !ESCAPED.test(text)) return text;
  return String.fromCharCode(...[...bytes].map((byte) => (byte < 0x80 ? byte : ESCAPE_BASE + byte)));
}

/** The path to give to the file system. */
export function rawPath(path: string): string | Buffer {
  if (!ESCAPED.test(path)) return path;
  const parts = path.split(ESCAPED);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}
