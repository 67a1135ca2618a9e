/** A short, readable stand-in for a user's name inside an id or a key. It is not unique: add a hash. */
export function slug(name: string, maxBytes: number): string {
  const letters = [...name.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_')].slice(0, maxBytes);
  while (Buffer.byteLength(letters.join('')) > maxBytes) letters.pop();
  return letters.join('');
}
