import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createParser } from '../../core/parse/pool.ts';
import { parseOptionsSchema } from '../../core/pipeline/parse-options.ts';
import { type KeyedDocument, type LabelledSet, learnFrom, typedAnswers } from './sets.ts';

/** The set's documents, again and again where it has too few. Each is a copy, so that nothing is read from a cache. */
const take = ({ documents }: LabelledSet, count: number): KeyedDocument[] =>
  Array.from({ length: count }, (_, i) => structuredClone(documents[i % documents.length] as KeyedDocument));

export function learningSeconds(set: LabelledSet, count: number): number {
  const documents = take(set, count);
  const start = performance.now();
  learnFrom(set, documents, typedAnswers);
  return (performance.now() - start) / 1000;
}

/** On one thread, as learning is. */
export async function parsingSeconds(set: LabelledSet, folder: string, count: number): Promise<number> {
  const parser = createParser({ threads: 1 });
  const start = performance.now();
  for (const { name } of take(set, count)) {
    await parser.parse({
      bytes: await readFile(join(folder, name)),
      fileName: name,
      options: parseOptionsSchema.parse({}),
    });
  }
  const seconds = (performance.now() - start) / 1000;
  await parser.close();
  return seconds;
}
