// A Bloom filter of the row ids in a data file, kept in the file's entry in the log. With it a new row is added without
// reading any data file. The ids are hashes already, so their digits serve as the filter's hashes.

const BITS_PER_ID = 24;
const PROBES = 12;
/** Smaller filters would say "maybe" too often. */
const MIN_BYTES = 32;

function* bitsOf(id: string, bytes: number): Generator<number> {
  const [start, step, bend] = [0, 8, 16].map((at) => Number.parseInt(id.slice(at, at + 8), 16) || 0) as [
    number,
    number,
    number,
  ];
  for (let probe = 0; probe < PROBES; probe++) yield (start + probe * step + probe * probe * bend) % (bytes * 8);
}

export function idsToFilter(ids: string[]): string {
  const filter = Buffer.alloc(Math.max(MIN_BYTES, Math.ceil((ids.length * BITS_PER_ID) / 8)));
  for (const id of ids)
    for (const bit of bitsOf(id, filter.length)) filter[bit >> 3] = (filter[bit >> 3] ?? 0) | (1 << (bit & 7));
  return filter.toString('base64');
}

/** False only if the file holds none of the ids. */
export function mayHoldAny(encoded: string, ids: Iterable<string>): boolean {
  const filter = Buffer.from(encoded, 'base64');
  const mayHold = (id: string): boolean => {
    for (const bit of bitsOf(id, filter.length)) if (!((filter[bit >> 3] ?? 0) & (1 << (bit & 7)))) return false;
    return true;
  };
  for (const id of ids) if (mayHold(id)) return true;
  return false;
}
