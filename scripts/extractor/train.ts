// Rebuilds assets/extract/weights.json: tsx scripts/extractor/train.ts DATA [--misses]
// DATA holds the folders cuad and contracts. Documents that bench/split.ts sets aside are not read.
import { writeFile } from 'node:fs/promises';
import { entitiesOf } from '../../core/extract/parties/entities.ts';
import { toParties } from '../../core/extract/parties/parties.ts';
import { calibrate } from '../../core/extract/rank/linear.ts';
import { MODEL_PATH } from '../../core/extract/rank/model.ts';
import { perBody } from '../../core/extract/text/body.ts';
import { examplesOf } from './examples.ts';
import { readQuestions, realLessons, writtenLessons } from './lessons.ts';
import { trainParties } from './train-parties.ts';
import { trainGeneral, trainTopic, type Verdict } from './train-ranker.ts';

/** A question's wording is learned once this many real documents have a value for it. */
const LEAST_FOR_TOPIC = 15;
const SURE = 0.9;
/** A topic is calibrated within one collection, and is less often right on others. This scales its log-odds. */
const HEDGE = 0.8;
const CREDIT =
  'Trained on CUAD v1 (The Atticus Project, CC BY 4.0) and on model-labelled examples; see docs/accuracy.md.';

const [data, flag] = process.argv.slice(2);
if (data === undefined) throw new Error('usage: tsx scripts/extractor/train.ts DATA [--misses]');

function report(title: string, verdicts: Verdict[], showMisses: boolean): void {
  const asked = verdicts.filter(({ example }) => !example.altered);
  const percent = (some: Verdict[]): string =>
    `${Math.round((100 * some.filter(({ right }) => right).length) / some.length)}% of ${some.length}`;
  for (const { example, value, chance } of showMisses ? asked.filter(({ right }) => !right) : []) {
    const found = example.options.some(({ right }) => right) ? '' : ' (no such candidate)';
    console.log(
      `  ${example.lesson.id} ${example.wording.name}: ${value} (${chance.toFixed(2)}) ≠ ${JSON.stringify(example.key)}${found}`,
    );
  }
  if (asked.length > 0)
    console.log(
      `${title}: ${percent(asked)} right; of those with a value, ${percent(asked.filter(({ example }) => !example.key.null_ok))}`,
    );
}

const written = await writtenLessons();
const questions = await readQuestions(written);
const lessons = [...(await realLessons(data, questions)), ...written];
const unknown = lessons.flatMap(({ keys }) => [...keys.keys()]).find((question) => !questions.has(question));
if (unknown !== undefined) throw new Error(`a label answers "${unknown}", which questions.yaml does not have`);

const parties = trainParties(lessons, flag === '--misses');
const partiesOf = perBody((body) => toParties(body, entitiesOf(body), parties.weights));
const examples = [...questions].flatMap(([question, wordings]) => examplesOf(question, wordings, lessons, partiesOf));
const general = trainGeneral(examples);
const topics = [...questions].flatMap(([question, wordings]) => {
  const own = examples.filter((example) => example.question === question);
  const isTopic =
    own.filter(({ lesson, key, altered }) => lesson.real && !key.null_ok && !altered).length >= LEAST_FOR_TOPIC;
  const unseen = general.verdicts.filter(({ example }) => example.question === question && example.lesson.real);
  report(`${question}, as an unseen question`, unseen, flag === '--misses' && !isTopic);
  if (!isTopic) return [];
  const { ranker, verdicts } = trainTopic(own, general.ranker.weights);
  report(
    `${question}, as a learned topic`,
    verdicts.filter(({ example }) => example.lesson.real),
    flag === '--misses',
  );
  const { slope, shift } = ranker.given;
  return [{ questions: wordings, ...ranker, given: { slope: HEDGE * slope, shift: HEDGE * shift } }];
});
report(
  'unseen questions in our own documents',
  general.verdicts.filter(({ example }) => !example.lesson.real),
  flag === '--misses',
);

const given = general.verdicts.filter(({ example, value }) => value !== null && !example.altered);
const sure = given.filter(({ chance }) => calibrate(chance, general.ranker.given) >= SURE);
report('unseen questions, values given', given, false);
report(`unseen questions, values given with a confidence of ${SURE} or more`, sure, false);

const model = { credit: CREDIT, parties, general: general.ranker, topics };
const json = JSON.stringify(model, (_, value: unknown) => (value instanceof Map ? Object.fromEntries(value) : value));
await writeFile(MODEL_PATH, `${json.replace(/(?="weights"|\{"questions")/g, '\n')}\n`);
