// Usage: npx tsx bench/prompts.ts DATA [--misses]
// How small the model engine's first prompts are, and whether the answers still stand in them. It calls no model.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { classificationQuestion } from '../core/classify/model-classifier.ts';
import { firstExtractionQuestions } from '../core/extract/llm/extract.ts';
import { findDates } from '../core/fields/dates.ts';
import { plain } from '../core/fields/found.ts';
import { findNumbers } from '../core/fields/numbers.ts';
import { estimateTokens, promptTokens } from '../core/llm/tokens.ts';
import { readPipeline } from '../core/pipeline/read.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { readCorpus } from './corpus.ts';
import { isSetAside } from './split.ts';

const MOST_TOKEN_SHARE = 0.2;
const LEAST_ANSWER_SHARE = 0.97;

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

const [data] = process.argv.slice(2);
if (data === undefined) throw new Error('usage: tsx bench/prompts.ts DATA [--misses]');
const folder = join(data, 'contracts');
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

type Count = Exclude<keyof (typeof measures)[number], 'setAside'>;

function report(title: string, part: typeof measures): { tokens: number; answers: number } {
  const sum = (key: Count): number => part.reduce((total, measure) => total + measure[key], 0);
  const [tokens, answers] = [sum('sent') / sum('twice'), sum('inPrompts') / sum('answers')];
  console.log(`${title}: ${part.length} documents`);
  console.log(`  tokens   ${tokens.toFixed(3)}  ${sum('sent')} of ${sum('twice')}`);
  console.log(
    `  answers  ${answers.toFixed(3)}  ${sum('inPrompts')} of ${sum('answers')}; ${sum('inDocument')} stand in the whole documents`,
  );
  return { tokens, answers };
}

const all = report('all', measures);
const unseen = report(
  'set aside',
  measures.filter(({ setAside }) => setAside),
);
// Prompts have a fixed size, so their share follows the documents' length, and only the whole set's is a target.
const met = all.tokens <= MOST_TOKEN_SHARE && Math.min(all.answers, unseen.answers) >= LEAST_ANSWER_SHARE;
console.log(
  `targets ${met ? 'met' : 'MISSED'}: tokens at most ${MOST_TOKEN_SHARE} of all, answers at least ${LEAST_ANSWER_SHARE}`,
);
if (!met) process.exitCode = 1;
