// Usage: npx tsx bench/model-engine.ts DATA [--set contracts|clauses|more] [--every N] [--misses]
// The model engine with a scripted model that answers from the truth wherever the prompt shows it: how large the
// prompts are, whether the answers stand in them, and what confidence right and invented answers get. It says nothing
// of any real model's accuracy.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { classificationQuestion } from '../core/classify/model-classifier.ts';
import { extract as extractLocally } from '../core/engine/jobs.ts';
import { extractWithModel } from '../core/extract/llm/extract.ts';
import { estimateTokens, promptTokens } from '../core/llm/tokens.ts';
import { readPipeline } from '../core/pipeline/read.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { readCorpus } from './corpus.ts';
import { inventedClaim, scriptedModel, truthfulClaim, unfoundedYes } from './model-engine/scripted-model.ts';
import { hasValue, isRight, readTruths, standsIn } from './model-engine/truth.ts';
import { isSetAside } from './split.ts';

const SURE = 0.9;
const DOUBTFUL = 0.5;
const TARGETS = { tokenShare: 0.3, answersSent: 0.97, clausesSent: 0.95, rightAndSure: 0.85 };
const SETS = {
  contracts: { documents: 'contracts/pdf', pipeline: 'contracts/pipeline.yaml', truth: 'contracts/truth.jsonl' },
  clauses: { documents: 'cuad/pdf', pipeline: 'clauses/pipeline.yaml', truth: 'clauses/truth.jsonl' },
  more: { documents: 'cuad/pdf', pipeline: 'clauses/more.yaml', truth: 'clauses/more-truth.jsonl' },
};

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { set: { type: 'string' }, every: { type: 'string', default: '1' }, misses: { type: 'boolean' } },
});
const [data = ''] = positionals;
if (data === '') throw new Error('usage: tsx bench/model-engine.ts DATA [--set NAME] [--every N] [--misses]');

/** For each figure, a numerator and a denominator. */
type Tally = Map<string, [number, number]>;

async function measure(set: (typeof SETS)[keyof typeof SETS]): Promise<{ all: Tally; setAside: Tally }> {
  const pipeline = { ...(await readPipeline(join(data, set.pipeline))), model: 'scripted' };
  const truths = await readTruths(join(data, set.truth));
  const tallies = { all: new Map() as Tally, setAside: new Map() as Tally };
  const corpus = await readCorpus(join(data, set.documents));
  for (const { name, sha256, document } of corpus.filter((_, i) => i % Number(flags.every) === 0)) {
    const truth = truths.get(name);
    if (!truth) continue;
    function count(figure: string, part: number | boolean, whole = 1, miss?: unknown): void {
      for (const tally of isSetAside(sha256) ? [tallies.all, tallies.setAside] : [tallies.all]) {
        const [parts, wholes] = tally.get(figure) ?? [0, 0];
        tally.set(figure, [parts + Number(part), wholes + whole]);
      }
      if (flags.misses && miss && !isSetAside(sha256)) console.log(sha256.slice(0, 8), figure, JSON.stringify(miss));
    }
    const task = extractTask(pipeline, truth.type.find((type) => Object.hasOwn(pipeline.types, type)) ?? null);
    const local = await extractLocally({ document, task });
    const honest = scriptedModel(task, truth, truthfulClaim);
    const { fields, evidence, warnings } = await extractWithModel(honest, document, task, { local });

    const classified = Object.keys(pipeline.types).length > 1;
    const questions = [
      ...(classified ? [classificationQuestion(document, name, classifyTask(pipeline))] : []),
      ...honest.questions,
    ];
    const whole = document.elements.map(({ text }) => text).join('\n');
    const sent = honest.questions.map(({ messages }) => messages.at(-1)?.content).join('\n[…]\n');
    count(
      'tokens sent',
      questions.reduce((sum, each) => sum + promptTokens(each), 0),
      estimateTokens(whole),
    );
    count('second looks', honest.questions.length > 1);
    for (const [field, result] of Object.entries(fields)) {
      const expected = truth.fields[field];
      if (!expected) continue;
      // A computed date stands nowhere, so it cannot be sent.
      if (hasValue(expected) && (classified || expected.is || standsIn(whole, expected))) {
        const isSent = standsIn(sent, expected);
        count(expected.is ? 'clauses sent' : 'answers sent', isSent, 1, !isSent && [field, expected]);
      }
      const [right, sure] = [isRight(result.value, expected), result.confidence >= SURE];
      if (right)
        count(
          'right and sure',
          sure,
          1,
          !sure && [field, result.value, evidence?.[field], warnings.filter((each) => each.startsWith(field))],
        );
      count(sure ? 'right when sure' : 'right when unsure', right);
    }
    const unfounded = await extractWithModel(scriptedModel(task, truth, unfoundedYes), document, task, { local });
    for (const { value, confidence } of Object.values(unfounded.fields)) {
      if (value === true) count('wrong yes and sure', confidence >= SURE);
    }
    for (const withRealQuote of [false, true]) {
      const inventor = scriptedModel(task, truth, inventedClaim(withRealQuote));
      const invented = await extractWithModel(inventor, document, task, { local });
      for (const [field, { value, confidence, text }] of Object.entries(invented.fields)) {
        const believed = confidence >= DOUBTFUL;
        if (value) count('invented and believed', believed, 1, believed && [field, value, text]);
      }
    }
  }
  return tallies;
}

const shareOf = (tally: Tally, figure: string): number => {
  const [part, whole] = tally.get(figure) ?? [0, 0];
  return part / whole;
};

const missed: string[] = [];
for (const [name, set] of Object.entries(SETS).filter(([each]) => (flags.set ?? each) === each)) {
  const { all, setAside } = await measure(set);
  console.log(name);
  const cell = (tally: Tally, figure: string): string =>
    `${shareOf(tally, figure).toFixed(3)} (${tally.get(figure)?.join(' of ') ?? 'none'})`.padEnd(30);
  for (const figure of [...all.keys()].sort()) {
    console.log(`  ${figure.padEnd(23)}${cell(all, figure)}set aside: ${cell(setAside, figure)}`);
  }
  const met = {
    'tokens sent': name !== 'contracts' || shareOf(all, 'tokens sent') <= TARGETS.tokenShare,
    'answers sent': name !== 'contracts' || shareOf(all, 'answers sent') >= TARGETS.answersSent,
    'clauses sent': name !== 'clauses' || shareOf(all, 'clauses sent') >= TARGETS.clausesSent,
    'right and sure': name === 'more' || shareOf(all, 'right and sure') >= TARGETS.rightAndSure,
    'invented and believed': shareOf(all, 'invented and believed') === 0,
  };
  missed.push(...Object.entries(met).flatMap(([figure, isMet]) => (isMet ? [] : `${name}: ${figure}`)));
}
console.log(missed.length === 0 ? 'targets met' : `targets MISSED: ${missed.join('; ')}`);
if (missed.length > 0) process.exitCode = 1;
