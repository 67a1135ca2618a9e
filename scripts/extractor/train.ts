// Rebuilds assets/extract/weights.json: tsx scripts/extractor/train.ts DATA [--models FOLDER] [--misses]
// DATA holds the sets that data/sets.yaml names. The ranker is also trained without each fold and without each kind of
// document, and the confidence is fitted to what those answer. --models keeps them, for bench/accuracy.ts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { FOLDS } from '../../bench/extraction/truth.ts';
import { entitiesOf } from '../../core/extract/parties/entities.ts';
import { toParties } from '../../core/extract/parties/parties.ts';
import type { Weights } from '../../core/extract/rank/linear.ts';
import { MODEL_PATH } from '../../core/extract/rank/model.ts';
import { nearestTopic } from '../../core/extract/rank/topics.ts';
import { perBody } from '../../core/extract/text/body.ts';
import { type FittingDocument, REAL_KINDS, readQuestions } from './documents.ts';
import { examplesOf } from './examples.ts';
import { readMadeUpDocuments } from './made-up-documents.ts';
import { readRealDocuments } from './real-documents.ts';
import { report } from './report.ts';
import { calibrateParties, partyExamples, trainParties } from './train-parties.ts';
import { findTopics, judge, type TrainedRanker, trainConfidence, trainRanker } from './train-ranker.ts';

const NETWORKS = 3;
const CREDIT = 'Fitted to public documents and labels, and to model-written ones; docs/accuracy.md credits them.';

const {
  values: flags,
  positionals: [data],
} = parseArgs({
  allowPositionals: true,
  options: { models: { type: 'string' }, misses: { type: 'boolean', default: false } },
});
if (data === undefined) throw new Error('usage: tsx scripts/extractor/train.ts DATA [--models FOLDER] [--misses]');

const documents = [...(await readRealDocuments(data)), ...(await readMadeUpDocuments())];
const folds = [...Array(FOLDS).keys()];

const named = partyExamples(documents);
const partiesByFold = folds.map((fold) => trainParties(named.filter(({ document }) => document.fold !== fold)));
const [allParties, partyCurves] = [trainParties(named), calibrateParties(named, partiesByFold)];

const topics = findTopics(readQuestions(), documents);
const examples = documents.flatMap((document, index) => {
  // As in use, the names are judged by weights that have not seen the document.
  const partiesOf = perBody((body) => toParties(body, entitiesOf(body), partiesByFold[document.fold] ?? allParties));
  return examplesOf(
    document,
    () => partiesOf(document.body),
    index,
    (query) => nearestTopic(query, topics) !== undefined,
  );
});

function leaveOut(name: string, isLeftOut: (document: FittingDocument) => boolean, parties: Weights) {
  const ranker = trainRanker(
    examples.filter(({ document }) => !isLeftOut(document)),
    topics,
    NETWORKS,
  );
  const verdicts = judge(
    ranker,
    examples.filter(({ document, variant }) => isLeftOut(document) && !variant),
  );
  return { name, isLeftOut, ranker, parties, verdicts };
}

function writeModel(
  path: string,
  { network, topics: learned }: TrainedRanker,
  parties: Weights,
  confidence: Weights,
): void {
  const model = {
    credit: CREDIT,
    confidence,
    parties: { ...partyCurves, weights: parties },
    topics: learned.map(({ name, wordings, weights }) => ({ name, questions: wordings, weights })),
    network,
  };
  const json = JSON.stringify(model, (_, value: unknown) =>
    value instanceof Map
      ? Object.fromEntries(value)
      : value instanceof Float32Array
        ? [...value].map((number) => Number(number.toFixed(3)))
        : value,
  );
  writeFileSync(path, `${json.replace(/(?="(?:weights|confidence|questions)":)|(?<=\],)(?="[^"]+":\[-?\d)/g, '\n')}\n`);
}

const byFold = folds.map((fold) =>
  leaveOut(`without-fold-${fold}`, (document) => document.fold === fold, partiesByFold[fold] ?? allParties),
);
const byKind = REAL_KINDS.map((kind) =>
  leaveOut(
    `without-${kind}`,
    (document) => document.kind === kind,
    kind === 'contracts' ? trainParties(named.filter(({ document }) => document.kind !== kind)) : allParties,
  ),
);
const verdicts = [...byFold, ...byKind].flatMap((run) => run.verdicts);
const confidence = trainConfidence(verdicts);
report(
  'Each fold, left out of the fit',
  byFold.flatMap((run) => run.verdicts),
  confidence,
  flags.misses,
);
report(
  'Each kind, left out of the fit',
  byKind.flatMap((run) => run.verdicts),
  confidence,
  flags.misses,
);
writeModel(MODEL_PATH, trainRanker(examples, topics, NETWORKS), allParties, confidence);

if (flags.models !== undefined) {
  mkdirSync(flags.models, { recursive: true });
  for (const { name, isLeftOut, ranker, parties } of [...byFold, ...byKind]) {
    const unseen = trainConfidence(verdicts.filter(({ example }) => !isLeftOut(example.document)));
    writeModel(join(flags.models, `${name}.json`), ranker, parties, unseen);
  }
}
