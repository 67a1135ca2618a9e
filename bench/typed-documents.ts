import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { findTitles, titleNames } from '../core/classify/documents/titles.ts';
import { stemsOf } from '../core/classify/documents/words.ts';
import type { ParsedDocument } from '../core/document/parsed.ts';
import { readPipeline } from '../core/pipeline/read.ts';
import { type ClassifyTask, classifyTask } from '../core/pipeline/tasks.ts';
import { type CorpusDocument, readCorpus } from './corpus.ts';

export interface TypedDocument extends CorpusDocument {
  /** Each is a right answer; null accepts an unclassified document. */
  types: (string | null)[];
}

export interface TypedCorpus {
  task: ClassifyTask;
  documents: TypedDocument[];
}

const truthSchema = z.object({ file: z.string(), type: z.array(z.string()) });

/** A folder with `pipeline.yaml`, `truth.jsonl` and `pdf/`. */
export async function readTypedCorpus(folder: string): Promise<TypedCorpus> {
  const lines = (await readFile(join(folder, 'truth.jsonl'), 'utf8')).trim().split('\n');
  const truth = new Map(lines.map((line) => truthSchema.parse(JSON.parse(line))).map(({ file, type }) => [file, type]));
  const documents = (await readCorpus(join(folder, 'pdf'))).map((document) => ({
    ...document,
    types: (truth.get(document.name) ?? []).map((type) => (type === 'none' ? null : type)),
  }));
  return { task: classifyTask(await readPipeline(join(folder, 'pipeline.yaml'))), documents };
}

/** The document without the phrases that name it. */
export function withoutTitle(document: ParsedDocument): ParsedDocument {
  const titles = findTitles(document, titleNames()).filter(({ text }) => stemsOf(text).length > 1);
  if (titles.length === 0) return document;
  const phrases = titles
    .map(({ text }) => text.replace(/[^\p{L}\d]+/gu, '\\P{L}+'))
    .sort((a, b) => b.length - a.length);
  const pattern = new RegExp(phrases.join('|'), 'giu');
  const elements = document.elements.slice(0, 400).map((one) => ({ ...one, text: one.text.replace(pattern, ' ') }));
  return { ...document, elements };
}
