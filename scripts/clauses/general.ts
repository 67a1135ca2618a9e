import { statementOptions } from '../../core/extract/clauses/features.ts';
import { toYesNoQuestion } from '../../core/extract/clauses/yes-no-question.ts';
import { fitCases, toCaseOptions, type YesNoCase } from './cases.ts';
import type { LabelledContract, LabelledQuestion } from './contracts.ts';
import type { FeatureNumbers } from './rows.ts';
import type { WrittenCase } from './written-cases.ts';

const FOLDS = 4;
export const WRITTEN_WEIGHT = 2;

/** Every contract is asked each question in the labellers' words, or else in one of the other wordings, by turns. */
function contractCases(
  numbers: FeatureNumbers,
  contracts: LabelledContract[],
  questions: LabelledQuestion[],
  wording: 'original' | 'other',
): YesNoCase[] {
  return questions.flatMap(({ name, wordings }) => {
    const all = Object.entries(wordings).map((entry) => toYesNoQuestion(...entry));
    const used = wording === 'original' ? all.slice(0, 1) : all.slice(1);
    return contracts.flatMap(({ body, answers }, index) => {
      const [question, answer] = [used[index % used.length], answers.get(name)];
      if (question === undefined || answer === undefined) return [];
      const options = toCaseOptions(numbers, statementOptions(body, question), answer);
      return [{ group: name, weight: 1, yes: answer.yes, options }];
    });
  });
}

const writtenCases = (numbers: FeatureNumbers, written: WrittenCase[]): YesNoCase[] =>
  written.map((each) => ({
    group: each.subject,
    weight: WRITTEN_WEIGHT,
    yes: each.yes,
    options: toCaseOptions(numbers, statementOptions(each.body, toYesNoQuestion(each.name, each.description)), each),
  }));

export const generalCases = (
  numbers: FeatureNumbers,
  contracts: LabelledContract[],
  questions: LabelledQuestion[],
  written: WrittenCase[],
): YesNoCase[] => [
  ...contractCases(numbers, contracts, questions, 'original'),
  ...contractCases(numbers, contracts, questions, 'other'),
  ...writtenCases(numbers, written),
];

/** For each question, weights that were fitted without it, and without a quarter of the others. */
export function fitLeavingOut(cases: YesNoCase[], numbers: FeatureNumbers): (group: string) => Float64Array {
  const folds = new Map([...new Set(cases.map(({ group }) => group))].map((group, index) => [group, index % FOLDS]));
  const fitted = Array.from({ length: FOLDS }, (_, fold) =>
    fitCases(
      cases.filter(({ group }) => folds.get(group) !== fold),
      numbers,
    ),
  );
  return (group) => fitted[folds.get(group) ?? 0] ?? new Float64Array();
}
