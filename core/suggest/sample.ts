import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import type { ParsedDocument } from '../document/parsed.ts';
import { fileNameOf, type SourceVersion } from '../document/source.ts';
import { unpackStored } from '../engine/unpack/jobs.ts';
import { readSource } from '../ingest/read.ts';
import { containerKindOf, skipReason } from '../ingest/triage.ts';
import type { Parser } from '../parse/parser.ts';
import { maxFileBytes, parseOptionsSchema } from '../pipeline/parse-options.ts';
import { keys } from '../store/keys.ts';
import { connectStore } from '../store/open.ts';
import { readBronze } from '../store/stages.ts';
import { GoldleafError } from '../util/errors.ts';
import { compareText, sha256 } from '../util/hash.ts';

export interface SampleDocument {
  name: string;
  document: ParsedDocument;
}

interface SampleOptions {
  size: number;
  parser: Parser;
  passwords: string[];
  /** Hears why a file is left out. */
  warn(message: string): void;
}

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

const PARSE_OPTIONS = parseOptionsSchema.parse({});

/** An order that has nothing to do with names or folders, and is the same every time. */
const drawn = <T>(items: T[], keyOf: (item: T) => string): T[] =>
  items
    .map((item) => ({ item, key: sha256(keyOf(item)) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);

/** Up to `most` of the documents in a container. */
async function membersOf(
  { name, bytes }: NamedBytes,
  most: number,
  { passwords, warn }: SampleOptions,
): Promise<NamedBytes[]> {
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-sample-'));
  try {
    const [store, hash] = [await connectStore(folder), sha256(bytes)];
    await store.put(keys.bronze(hash), bytes);
    const job = {
      storeLocation: folder,
      sha256: hash,
      fileName: name,
      maxFileBytes: maxFileBytes(PARSE_OPTIONS),
      passwords,
    };
    const { members, notDocument } = await unpackStored(job);
    for (const { problem } of members) if (problem) warn(problem.message);
    const chosen = drawn(
      members.filter((member) => member.sha256),
      ({ suffix }) => suffix,
    ).slice(0, most);
    const found = await Promise.all(
      chosen.map(async ({ suffix, sha256: member = '' }) => ({
        name: posix.basename(suffix),
        bytes: await readBronze(store, member, suffix),
      })),
    );
    return notDocument === undefined ? [{ name, bytes }, ...found] : found;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Parses a sample of the documents in these files. A file that cannot be read gives way to another. */
export async function readSample(files: SourceVersion[], options: SampleOptions): Promise<SampleDocument[]> {
  const { size, parser, passwords, warn } = options;
  const sample: SampleDocument[] = [];
  const seen = new Set<string>();
  const leaveOut = (error: unknown): void => {
    if (!(error instanceof GoldleafError) || error.kind !== 'input') throw error;
    warn(error.message);
  };

  async function addDocument({ name, bytes }: NamedBytes): Promise<void> {
    const hash = sha256(bytes);
    if (sample.length >= size || seen.has(hash)) return;
    seen.add(hash);
    const document = await parser.parse({ bytes, fileName: name, options: PARSE_OPTIONS, passwords });
    if (document.elements.some(({ text }) => text !== '')) sample.push({ name, document });
  }

  async function addFile(file: SourceVersion): Promise<void> {
    const [name, { bytes }] = [fileNameOf(file.uri), await readSource(file, maxFileBytes(PARSE_OPTIONS))];
    if (skipReason(bytes, name)) return;
    const documents = containerKindOf(bytes, name)
      ? await membersOf({ name, bytes }, size - sample.length, options)
      : [{ name, bytes }];
    for (const document of documents) await addDocument(document).catch(leaveOut);
  }

  for (const file of drawn(files, ({ uri }) => fileNameOf(uri))) {
    if (sample.length >= size) break;
    await addFile(file).catch(leaveOut);
  }
  return sample;
}
