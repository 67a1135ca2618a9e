import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { getCached, putJson } from '../../store/json.ts';
import type { Store } from '../../store/store.ts';
import { sha256 } from '../../util/hash.ts';
import { type Verdict, verdictSchema } from '../rows/verdict.ts';

// Verdicts are kept by the hash of their text, in immutable segments: FOLDER/FIRST-LAST/ID.json.gz holds hashes from
// FIRST to LAST. A table's texts are cut into chunks in order of hash, so that each chunk fills one narrow range, and
// a reader that asks in the same order holds only the ranges that it is passing.

export const HASH_LENGTH = 32;
const RANGE_DIGITS = 12;

export const textHash = (text: string): string => sha256(text).slice(0, HASH_LENGTH);

const segmentSchema = z.array(z.tuple([z.string(), verdictSchema]));
export type Verdicts = Map<string, Verdict>;

/** The folder for a chunk's hashes, which are in order. */
export const rangeFolder = (folder: string, hashes: string[]): string =>
  `${folder}${hashes[0]?.slice(0, RANGE_DIGITS)}-${hashes.at(-1)?.slice(0, RANGE_DIGITS)}/`;

/** Gives the new segment's key. */
export async function addSegment(store: Store, range: string, verdicts: Verdicts): Promise<string> {
  const key = `${range}${randomUUID()}.json.gz`;
  await putJson(store, key, [...verdicts]);
  return key;
}

/** A damaged segment counts as empty, so that its texts are classified again. */
export async function readRange(store: Store, range: string): Promise<{ verdicts: Verdicts; segments: string[] }> {
  const segments = (await store.list(range)).map(({ key }) => key);
  const verdicts: Verdicts = new Map();
  for (const key of segments) {
    const entries = await getCached(store, key, segmentSchema);
    // Another writer has merged it into a segment that our listing lacks.
    if (!entries && !(await store.has(key))) return readRange(store, range);
    for (const [hash, verdict] of entries ?? []) verdicts.set(hash, verdict);
  }
  return { verdicts, segments };
}

/** Looks up hashes, which must come in rising order. */
export async function verdictSweep(
  store: Store,
  folder: string,
): Promise<(hash: string) => Promise<Verdict | undefined>> {
  const names = new Set((await store.list(folder)).map(({ key }) => key.slice(folder.length, key.lastIndexOf('/'))));
  const ahead = [...names].sort().reverse();
  let passing: { last: string; verdicts: Verdicts }[] = [];
  return async (hash) => {
    const place = hash.slice(0, RANGE_DIGITS);
    passing = passing.filter(({ last }) => last >= place);
    for (let name = ahead.at(-1); name !== undefined && name.slice(0, RANGE_DIGITS) <= place; name = ahead.at(-1)) {
      ahead.pop();
      const last = name.slice(-RANGE_DIGITS);
      if (last >= place) passing.push({ last, verdicts: (await readRange(store, `${folder}${name}/`)).verdicts });
    }
    return passing.find(({ verdicts }) => verdicts.has(hash))?.verdicts.get(hash);
  };
}
