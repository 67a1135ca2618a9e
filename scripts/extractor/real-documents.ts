import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readCorpus } from '../../bench/corpus.ts';
import { foldOf, readTruth } from '../../bench/extraction/truth.ts';
import { below, gapBetween, rightOf } from '../../core/extract/page/neighbours.ts';
import { snippetsOn } from '../../core/extract/page/snippets.ts';
import { Body } from '../../core/extract/text/body.ts';
import { findDates } from '../../core/fields/dates.ts';
import { type AnswerKey, labelToKey } from './answer-key.ts';
import {
  dataPath,
  type FieldWording,
  type FittingDocument,
  type FittingQuestion,
  readQuestions,
  readYaml,
  wordingsOf,
  wordingsSchema,
} from './documents.ts';

const ID_LENGTH = 6;
/** Each document answers this share of its set's rules, so that a few layouts do not outweigh the rest. */
const [RULE_TURNS, ABSENT_PER_DOCUMENT] = [2, 1];
const ITEM_PROPERTIES = {
  description: { type: 'string' },
  quantity: { type: 'number' },
  unit_price: { type: 'number' },
  amount: { type: 'number' },
} as const;

const ruleSchema = z.object({
  label: z.string().optional(),
  value: z.string().default('.+'),
  text: z.string().optional(),
  wordings: wordingsSchema,
});
const setSchema = z.object({
  kind: z.string(),
  documents: z.string().optional(),
  locale: z.string().optional(),
  under: z.array(z.string()).default([]),
  fields: z.record(z.string(), z.string()),
  rules: z.array(ruleSchema).default([]),
  absent: wordingsSchema.default([]),
});

function answersByRule(body: Body, rule: z.infer<typeof ruleSchema>, isUnder: boolean): string[] {
  if (rule.label === undefined)
    return [...body.text.matchAll(new RegExp(rule.text ?? '', 'g'))].map((match) => match[1] ?? '');
  const [label, value] = [new RegExp(rule.label, 'i'), new RegExp(rule.value)];
  return body.document.pages
    .flatMap(({ number }) => snippetsOn(body, number))
    .flatMap((snippet) => {
      if (!label.test(snippet.text)) return [];
      const next = isUnder ? below(body, snippet) : rightOf(body, snippet);
      const beside = next && !next.text.endsWith(':') && (!isUnder || gapBetween(snippet, next) < 1) ? next.text : '';
      const rest = snippet.text.replace(label, '').replace(/^[\s:.#]+/, '');
      return (rule.value === '.+' ? value.exec(beside) : (value.exec(rest) ?? value.exec(beside)))?.[0] ?? [];
    })
    .slice(0, 1);
}

const toKey = (body: Body, answers: string[], { type }: FieldWording): AnswerKey =>
  type === 'date'
    ? { dates: findDates(answers.join(' ; '), body.conventions).map(({ value }) => value) }
    : ['number', 'integer', 'amount', 'percent'].includes(type)
      ? { number: Number(answers[0]?.replaceAll(',', '')) }
      : { texts: answers };

/** Lines of "ID question=answer; question=answer", where ID is the start of a contract's SHA-256. */
const readLabels = (): [id: string, question: string, key: AnswerKey][] =>
  readFileSync(dataPath('labels.txt'), 'utf8')
    .split('\n')
    .filter((line) => /^[\da-f]/.test(line))
    .flatMap((line) =>
      line
        .slice(ID_LENGTH + 1)
        .split('; ')
        .map((pair): [string, string, AnswerKey] => {
          const [question = '', label = ''] = pair.split('=');
          return [line.slice(0, ID_LENGTH), question, labelToKey(label)];
        }),
    );

/** The documents of the public sets, with their own labels and ours. Each question's wordings take turns. */
export async function readRealDocuments(data: string): Promise<FittingDocument[]> {
  const questions = readQuestions();
  const documents = new Map<string, FittingDocument>();
  const turns = new Map<string, number>();
  const ask = (document: FittingDocument, question: string, key: AnswerKey): void => {
    if (document.questions.some((asked) => asked.question === question)) return;
    const wordings = wordingsOf(questions, question);
    const turn = turns.set(question, (turns.get(question) ?? 0) + 1).get(question) ?? 0;
    // Only the first wording allows a term to end with an event.
    const needsFirst =
      key.keys?.some((words) => words.length > 2) || key.starts?.some((start) => /^(?:until|perpetual)/.test(start));
    const isFirst = needsFirst || (document.kind === 'contracts' && turn % 3 === 0);
    const chosen =
      document.kind === 'contracts'
        ? [isFirst ? 0 : (turn >> 1) % wordings.length]
        : [0, 1 + (turn % (wordings.length - 1))];
    document.questions.push(...chosen.map((at) => ({ question, key, wording: wordings[at] as FieldWording })));
  };
  for (const [name, set] of Object.entries(z.record(z.string(), setSchema).parse(readYaml(dataPath('sets.yaml'))))) {
    const truths = readTruth(join(data, name, 'truth.jsonl'));
    for (const [index, { name: file, sha256, document: parsed }] of (
      await readCorpus(join(data, set.documents ?? name, 'pdf'))
    ).entries()) {
      const truth = truths.get(file.normalize('NFC'));
      if (!truth) continue;
      const id = sha256.slice(0, ID_LENGTH);
      const document = documents.get(id) ?? {
        id,
        kind: set.kind,
        fold: foldOf(sha256, truth, truths),
        body: new Body(parsed, set.locale),
        questions: [],
      };
      documents.set(id, document);
      for (const [field, key] of Object.entries(truth.fields)) {
        const question = set.fields[field];
        if (question !== undefined) ask(document, question, key);
        document.parties ??= key.all_names;
        if (key.rows) document.lists = [{ name: field, properties: ITEM_PROPERTIES, rows: key.rows }];
      }
      const byRules = set.rules.flatMap((rule, at): FittingQuestion[] => {
        const isAsked = set.kind === 'receipts' || (index + at) % RULE_TURNS === 0;
        const answers = isAsked ? answersByRule(document.body, rule, set.under.includes(truth.layout ?? '')) : [];
        const wording = rule.wordings[(index >> 1) % rule.wordings.length] as FieldWording;
        return answers.length > 0 ? [{ wording, key: toKey(document.body, answers, wording) }] : [];
      });
      const absent = set.absent.slice(index % set.absent.length).slice(0, ABSENT_PER_DOCUMENT);
      document.questions.push(...byRules, ...absent.map((wording) => ({ wording, key: { null_ok: true } })));
    }
  }
  for (const [id, question, key] of readLabels()) {
    const document = documents.get(id);
    if (document) ask(document, question, key);
  }
  return [...documents.values()];
}
