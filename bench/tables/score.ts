import { execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import type { Element } from '../../core/document/parsed.ts';

export interface Labelled {
  file: string;
  /** The true cells of each table. */
  tables: string[][][];
  elements: Element[];
}

const figuresSchema = z.object({ documents: z.number(), precision: z.number(), recall: z.number(), f1: z.number() });

/** Runs the scorer that stands beside the data folder. `misses` names each document under 80%. */
export async function scoreTables(
  scorer: string,
  documents: Labelled[],
): Promise<z.infer<typeof figuresSchema> & { misses: string[] }> {
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-tables-'));
  try {
    const truth = join(folder, 'truth.jsonl');
    await writeFile(truth, documents.map(({ file, tables }) => JSON.stringify({ file, tables })).join('\n'));
    for (const { file, elements } of documents) {
      await writeFile(join(folder, file.replace(/pdf$/, 'json')), JSON.stringify({ elements }));
    }
    const lines = execFileSync(scorer, ['tables', truth, folder, '--misses'], { encoding: 'utf8' }).trim().split('\n');
    return { ...figuresSchema.parse(JSON.parse(lines.pop() ?? '')), misses: lines };
  } finally {
    await rm(folder, { recursive: true });
  }
}
