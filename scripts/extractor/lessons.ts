import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { readCorpus } from '../../bench/corpus.ts';
import { isSetAside } from '../../bench/split.ts';
import { Body } from '../../core/extract/text/body.ts';
import { packagePath } from '../../core/util/paths.ts';
import { type Key, keySchema, labelToKey } from './answer-key.ts';
import { readWritten, readYaml, type Wording, wordingSchema } from './written.ts';

/** A document with the answers that are known for it, by question. */
export interface Lesson {
  id: string;
  real: boolean;
  body: Body;
  keys: Map<string, Key>;
  parties?: string[];
}

const ID_LENGTH = 6;
const here = (...parts: string[]): string => packagePath('scripts', 'extractor', ...parts);

const truthSchema = z.object({ file: z.string(), fields: z.record(z.string(), keySchema) });

/** Those of questions.yaml, and those that a document of our own spells out in place of a question's name. */
export async function readQuestions(written: Lesson[]): Promise<Map<string, Wording[]>> {
  const named = z.record(z.string(), z.array(wordingSchema)).parse(await readYaml(here('questions.yaml')));
  const spelled = written.flatMap(({ keys }) => [...keys.keys()]).filter((question) => question.includes(' '));
  return new Map([
    ...Object.entries(named),
    ...spelled.map((line): [string, Wording[]] => [line, [wordingSchema.parse(line)]]),
  ]);
}

/** Lines of "ID question=answer; question=answer", where ID is the start of a document's SHA-256. */
async function readLabels(): Promise<[id: string, question: string, key: Key][]> {
  const lines = (await readFile(here('labels.txt'), 'utf8')).split('\n').filter((line) => /^[\da-f]/.test(line));
  return lines.flatMap((line) =>
    line
      .slice(ID_LENGTH + 1)
      .split('; ')
      .map((pair): [string, string, Key] => {
        const [question = '', label = ''] = pair.split('=');
        return [line.slice(0, ID_LENGTH), question, labelToKey(label)];
      }),
  );
}

/** The public contracts that are not set aside, with their own labels and ours. */
export async function realLessons(data: string, questions: Map<string, Wording[]>): Promise<Lesson[]> {
  const lessons = new Map<string, Lesson>();
  const questionOf = new Map(
    [...questions].flatMap(([question, wordings]) => wordings.map(({ name }) => [name, question] as const)),
  );
  for (const set of ['cuad', 'contracts']) {
    const lines = (await readFile(join(data, set, 'truth.jsonl'), 'utf8')).trim().split('\n');
    const truths = new Map(
      lines.map((line) => truthSchema.parse(JSON.parse(line))).map(({ file, fields }) => [file, fields]),
    );
    for (const { name, sha256, document } of await readCorpus(join(data, set, 'pdf'))) {
      if (isSetAside(sha256)) continue;
      const id = sha256.slice(0, ID_LENGTH);
      const lesson: Lesson = lessons.get(id) ?? { id, real: true, body: new Body(document), keys: new Map() };
      lessons.set(id, lesson);
      for (const [field, key] of Object.entries(truths.get(name.normalize('NFC')) ?? {})) {
        const question = questionOf.get(field);
        if (question !== undefined) lesson.keys.set(question, key);
        lesson.parties ??= key.all_names;
      }
    }
  }
  for (const [id, question, key] of await readLabels()) {
    const keys = lessons.get(id)?.keys;
    if (keys && !keys.has(question)) keys.set(question, key);
  }
  return [...lessons.values()];
}

/** Short documents of our own, with fictional parties. */
export async function writtenLessons(): Promise<Lesson[]> {
  const lessons: Lesson[] = [];
  for (const file of (await readdir(here('documents'))).sort()) {
    for (const [index, { document, keys, parties }] of (await readWritten(here('documents', file))).entries()) {
      lessons.push({ id: `${file}:${index}`, real: false, body: new Body(document), keys, parties });
    }
  }
  return lessons;
}
