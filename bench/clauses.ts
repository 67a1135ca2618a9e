// Usage: npx tsx bench/clauses.ts DATA [--each]
// Yes/no questions on the contracts that are set aside: as shipped, and with each question left out of the fit.

import { parseArgs } from 'node:util';
import { type ClauseModel, shippedClauseModel } from '../core/extract/clauses/model.ts';
import { statementsOf } from '../core/extract/clauses/statements.ts';
import { judgeField } from '../core/extract/clauses/yes-no.ts';
import { type LabelledQuestion, readContracts, readQuestions } from '../scripts/clauses/contracts.ts';
import { fitLeavingOut, generalCases } from '../scripts/clauses/general.ts';
import { FeatureNumbers } from '../scripts/clauses/rows.ts';
import { readWrittenCases } from '../scripts/clauses/written-cases.ts';
import { dataFolder } from './corpus.ts';

type Figures = Record<string, number>;

const SURE = 0.9;
/** The first questions are those of clauses/pipeline.yaml, and the rest are the rarer ones of more.yaml. */
const COMMON_QUESTIONS = 8;
const KNOWN_TARGETS = { yes_f1: 80, unreviewed_share: 30, unreviewed_right: 95 };
const UNSEEN_TARGETS = { yes_f1: 55, yes_no: 84, unreviewed_right: 95 };

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { each: { type: 'boolean' } } });
const data = dataFolder(positionals);
const contracts = await readContracts(data);
const questions = await readQuestions(data);

interface Graded {
  given: boolean;
  wanted: boolean;
  isSure: boolean;
  /** The best statement is in a clause that the labellers quoted. */
  citesQuote: boolean;
}

function grade({ name, wordings }: LabelledQuestion, model: ClauseModel): Graded[] {
  return contracts
    .filter(({ isSetAside }) => isSetAside)
    .map(({ body, answers }) => {
      const { yes, statements } = judgeField(body, name, wordings[name], model);
      const { yes: wanted = false, shown = [] } = answers.get(name) ?? {};
      const sectionOf = (index = -1): number | undefined => statementsOf(body)[index]?.section;
      const cited = sectionOf(statements.find(({ value }) => value)?.index);
      const citesQuote = [...shown].some((index) => sectionOf(index) === cited);
      return { given: yes > 0.5, wanted, isSure: Math.max(yes, 1 - yes) >= SURE, citesQuote };
    });
}

function report(title: string, graded: Graded[], targets: Figures = {}): void {
  const count = (test: (each: Graded) => boolean): number => graded.filter(test).length;
  const percent = (part: number, whole: number): number => Number(((100 * part) / (whole || 1)).toFixed(1));
  const found = count(({ given, wanted }) => given && wanted);
  const sure = count(({ isSure }) => isSure);
  const figures: Figures = {
    answers: graded.length,
    yes_share: percent(
      count(({ wanted }) => wanted),
      graded.length,
    ),
    yes_f1: percent(2 * found, count(({ given }) => given) + count(({ wanted }) => wanted)),
    yes_no: percent(
      count(({ given, wanted }) => given === wanted),
      graded.length,
    ),
    cites_quote: percent(
      count(({ given, citesQuote }) => given && citesQuote),
      found,
    ),
    unreviewed_share: percent(sure, graded.length),
    unreviewed_right: percent(
      count(({ given, wanted, isSure }) => isSure && given === wanted),
      sure,
    ),
  };
  const missed = Object.entries(targets).filter(([name, target]) => (figures[name] ?? 0) < target);
  console.log(title, JSON.stringify(figures), missed.map(([name, target]) => `MISSED ${name} ${target}`).join(', '));
  if (missed.length > 0) process.exitCode = 1;
}

function reportAll(title: string, modelFor: (question: string) => ClauseModel, targets: Figures[]): void {
  const graded = questions.map((question) => grade(question, modelFor(question.name)));
  report(`${title}, common`, graded.slice(0, COMMON_QUESTIONS).flat(), targets[0]);
  report(`${title}, rare`, graded.slice(COMMON_QUESTIONS).flat(), targets[1]);
  report(`${title}, all`, graded.flat(), targets[2]);
  if (flags.each) for (const [at, { name }] of questions.entries()) report(`  ${name}`, graded[at] ?? []);
}

reportAll('Known questions', shippedClauseModel, [KNOWN_TARGETS]);

const fitted = contracts.filter(({ isSetAside }) => !isSetAside);
const numbers = new FeatureNumbers();
const without = fitLeavingOut(generalCases(numbers, fitted, questions, await readWrittenCases(fitted)), numbers);
const modelWithout = (question: string): ClauseModel => ({
  general: numbers.toWeights(without(question)),
  topics: [],
  topical: new Map(),
});
reportAll('Unseen questions', modelWithout, [{}, {}, UNSEEN_TARGETS]);
