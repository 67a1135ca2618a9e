// Usage: npx tsx bench/prompts.ts DATA/contracts [--misses]
// How small the model engine's first prompts are, and whether the answers still stand in them. It calls no model.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { classificationQuestion } from '../core/classify/model-classifier.ts';
import { firstExtractionQuestions } from '../core/extract/llm/extract.ts';
import { findDates } from '../core/extract/values/dates.ts';
import { plain } from '../core/extract/values/found.ts';
import { findNumbers } from '../core/extract/values/numbers.ts';
import { estimateTokens, promptTokens } from '../core/models/tokens.ts';
import { readPipeline } from '../core/pipeline/read.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { readCorpus } from './corpus.ts';
import { isSetAside } from './split.ts';

const answerSchema = z.object({
  names: z.array(z.string()).default([]),
  dates: z.array(z.string()).default([]),
  keys: z.array(z.array(z.string())).default([]),
});
const truthSchema = z.object({
  file: z.string(),
  type: z.array(z.string()),
  fields: z.record(z.string(), answerSchema),
});

/** A phrase's keys must stand together: a "30" in one clause and a "day" in another are no answer. */
function holdsKeys(text: string, keys: string[]): boolean {
  const numbers = findNumbers(text).map(({ value }) => value);
  const holds = (key: string): boolean =>
    /^\d/.test(key) ? numbers.includes(Number(key.replaceAll(',', ''))) : text.toLowerCase().includes(key);
  return keys.every(holds);
}

function standsIn(text: string, { names, dates, keys }: z.infer<typeof answerSchema>): boolean {
  const letters = (words: string): string => plain(words).replaceAll(' ', '');
  return (
    names.some((name) => letters(text).includes(letters(name))) ||
    (dates.length > 0 &&
      findDates(text).some(({ value, swapped }) => dates.includes(value) || dates.includes(swapped ?? ''))) ||
    keys.some((list) => text.split('[…]').some((stretch) => holdsKeys(stretch, list)))
  );
}

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error('usage: bench/prompts.ts DATA/contracts [--misses]');
const pipeline = await readPipeline(join(folder, 'pipeline.yaml'));
const lines = (await readFile(join(folder, 'truth.jsonl'), 'utf8')).trim().split('\n');
const truths = new Map(lines.map((line) => truthSchema.parse(JSON.parse(line))).map((truth) => [truth.file, truth]));

const measures = (await readCorpus(join(folder, 'pdf'))).map(({ name, sha256, document }) => {
  const truth = truths.get(name);
  const type = truth?.type.find((each) => Object.hasOwn(pipeline.types, each)) ?? null;
  const extraction = firstExtractionQuestions(document, extractTask(pipeline, type));
  const questions = [classificationQuestion(document, name, classifyTask(pipeline)), ...extraction];
  const whole = document.elements.map(({ text }) => text).join('\n');
  const sent = extraction.map(({ messages }) => messages.at(-1)?.content).join('\n');
  const answers = Object.entries(truth?.fields ?? {}).filter(
    ([, { names, dates, keys }]) => names.length + dates.length + keys.length > 0,
  );
  const missed = answers.filter(([, answer]) => !standsIn(sent, answer));
  if (process.argv.includes('--misses') && !isSetAside(sha256)) {
    for (const [field, answer] of missed)
      console.log(
        sha256.slice(0, 8),
        field,
        JSON.stringify(answer),
        standsIn(whole, answer) ? '' : '(nor in the document)',
      );
  }
  return {
    setAside: isSetAside(sha256),
    sent: questions.reduce((sum, question) => sum + promptTokens(question), 0),
    twice: 2 * estimateTokens(whole),
    answers: answers.length,
    inPrompts: answers.length - missed.length,
    inDocument: answers.filter(([, answer]) => standsIn(whole, answer)).length,
  };
});

for (const [title, part] of [
  ['all', measures],
  ['set aside', measures.filter(({ setAside }) => setAside)],
] as const) {
  const sum = (key: 'sent' | 'twice' | 'answers' | 'inPrompts' | 'inDocument'): number =>
    part.reduce((total, measure) => total + measure[key], 0);
  console.log(`${title}: ${part.length} documents`);
  console.log(
    `  tokens   ${sum('sent')} of ${sum('twice')}: ${(sum('sent') / sum('twice')).toFixed(3)} (target: at most 0.2)`,
  );
  console.log(
    `  answers  ${sum('inPrompts')} of ${sum('answers')}: ${(sum('inPrompts') / sum('answers')).toFixed(3)} (target: at least 0.97); ${sum('inDocument')} stand in the whole documents`,
  );
}
