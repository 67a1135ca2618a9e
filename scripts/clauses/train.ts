// Usage: npx tsx scripts/clauses/train.ts DATA
// Rebuilds assets/clauses/weights.json from the contracts that are not set aside. Run build-lexicon.ts first.

import { writeFile } from 'node:fs/promises';
import { dataFolder } from '../../bench/corpus.ts';
import { topicalOptions } from '../../core/extract/clauses/judge.ts';
import { CLAUSE_MODEL_PATH } from '../../core/extract/clauses/model.ts';
import { topicOf, topicScores } from '../../core/extract/clauses/topics.ts';
import { toYesNoQuestion } from '../../core/extract/clauses/yes-no-question.ts';
import { fitCases, toCaseOptions, type YesNoCase } from './cases.ts';
import { readContracts, readQuestions } from './contracts.ts';
import { generalCases, WRITTEN_WEIGHT } from './general.ts';
import { FeatureNumbers } from './rows.ts';
import { topicFitter } from './topics.ts';
import { readWrittenCases } from './written-cases.ts';

const data = dataFolder(process.argv.slice(2));
const contracts = (await readContracts(data)).filter(({ isSetAside }) => !isSetAside);
const questions = await readQuestions(data);
const written = await readWrittenCases(contracts);

const generalNumbers = new FeatureNumbers();
const general = generalNumbers.toWeights(
  fitCases(generalCases(generalNumbers, contracts, questions, written), generalNumbers),
);

const fitTopic = topicFitter(contracts);
const topics = questions.map(({ name, wordings }) => ({
  name,
  asWritten: wordings,
  wordings: Object.entries(wordings).map((entry) => toYesNoQuestion(...entry)),
  ...fitTopic(name),
}));

const numbers = new FeatureNumbers();
const ofContracts = topics.flatMap(({ name, wordings: [question], leftOutScores }) =>
  contracts.flatMap(({ body, answers }, at): YesNoCase[] => {
    const answer = answers.get(name);
    if (answer === undefined || question === undefined) return [];
    const options = topicalOptions(body, question, general, { name, scores: leftOutScores[at] ?? [] });
    return [{ group: name, weight: 1, yes: answer.yes, options: toCaseOptions(numbers, options, answer) }];
  }),
);
const ofWritten = written.flatMap((each): YesNoCase[] => {
  const topic = topicOf(toYesNoQuestion(each.name, each.description), topics);
  const [question] = topic?.wordings ?? [];
  if (topic === undefined || question === undefined) return [];
  const options = topicalOptions(each.body, question, general, { ...topic, scores: topicScores(each.body, topic) });
  return [{ group: topic.name, weight: WRITTEN_WEIGHT, yes: each.yes, options: toCaseOptions(numbers, options, each) }];
});
const topical = numbers.toWeights(fitCases([...ofContracts, ...ofWritten], numbers));

const topicLines = topics.map(({ name, asWritten, weights }) =>
  JSON.stringify({ name, wordings: asWritten, weights: Object.fromEntries(weights) }),
);
await writeFile(
  CLAUSE_MODEL_PATH,
  `{"general":${JSON.stringify(Object.fromEntries(general))},
"topical":${JSON.stringify(Object.fromEntries(topical))},
"topics":[
${topicLines.join(',\n')}
]}
`,
);
console.log(`${topics.length} topics from ${contracts.length} contracts and ${written.length} written cases`);
