import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ParsedDocument } from '../core/document/parsed.ts';
import type { DocumentRecord } from '../core/document/results.ts';
import * as jobs from '../core/engine/jobs.ts';
import { assembleSlots } from '../core/extract/assemble/local.ts';
import { findSlots } from '../core/extract/local.ts';
import type { ExtractorModel } from '../core/extract/rank/model.ts';
import type { FieldSlot } from '../core/extract/slots.ts';
import { createParser } from '../core/parse/pool.ts';
import { parseOptionsSchema } from '../core/pipeline/parse-options.ts';
import { readPipeline } from '../core/pipeline/read.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { sourceNames } from './corpus.ts';
import { readBareText } from './floor.ts';

const MOST_TIMED = 100;

export type LocalRecord = Pick<DocumentRecord, 'path' | 'type' | 'fields'> & { slots: FieldSlot[] };

/** The classify and extract stages of the local engine, in this thread. */
export async function runLocally(
  document: ParsedDocument,
  fileName: string,
  pipeline: Pipeline,
  model?: ExtractorModel,
): Promise<LocalRecord> {
  const [only = null, another] = Object.keys(pipeline.types);
  const type = another ? (await jobs.classify({ document, fileName, task: classifyTask(pipeline) })).type : only;
  const task = extractTask(pipeline, type);
  const slots = findSlots(document, task, model);
  return { path: fileName, type, fields: assembleSlots(slots, task).fields, slots };
}

/** Milliseconds of CPU for each item, on a second pass, so that loading code and models is not counted. */
async function cpuOf<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<{ ms: number; results: R[] }> {
  for (const item of items) await work(item);
  const before = process.cpuUsage();
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  const { user, system } = process.cpuUsage(before);
  return { ms: Number(((user + system) / 1000 / items.length).toFixed(1)), results };
}

/** The CPU that a document of a folder takes: to classify and extract, to parse, and in pdf.js's getTextContent. */
export async function engineCpu(folder: string): Promise<{ engine: number; parse: number; bare: number }> {
  const pipeline = await readPipeline(join(folder, 'pipeline.yaml'));
  const names = (await sourceNames(join(folder, 'pdf'))).slice(0, MOST_TIMED);
  const files = await Promise.all(
    names.map(async (fileName) => ({ fileName, bytes: await readFile(join(folder, 'pdf', fileName)) })),
  );
  const parser = createParser({ threads: 1 });
  const parse = await cpuOf(files, async (file) => ({
    fileName: file.fileName,
    document: await parser.parse({ ...file, options: parseOptionsSchema.parse({}) }),
  })).finally(() => parser.close());
  const engine = await cpuOf(parse.results, ({ document, fileName }) => runLocally(document, fileName, pipeline));
  const bare = await cpuOf(files, ({ bytes }) => readBareText(bytes));
  return { engine: engine.ms, parse: parse.ms, bare: bare.ms };
}
