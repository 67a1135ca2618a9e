import { type ClassifierRecord, isChosen, referenceOf, showRate } from '../../core/classify/trained/record.ts';
import { findClassifier, listClassifiers } from '../../core/classify/trained/registry.ts';
import { describeDropped } from '../../core/classify/trained/training/warnings.ts';
import { whole } from '../../core/report/format.ts';
import { openStore } from '../../core/store/open.ts';
import { describeMetrics, METRIC_HEADINGS, metricCells } from '../classifier-summary.ts';
import type { CommonFlags } from '../options.ts';
import { columns, print, printJson } from '../output.ts';
import { paragraphs } from '../summary.ts';

const LABELS_SHOWN = 20;
const WIDE = 200;

const when = ({ trainedAt }: ClassifierRecord): string => `${trainedAt.slice(0, 16).replace('T', ' ')} UTC`;

export async function listModels(name: string | undefined, flags: CommonFlags): Promise<void> {
  const store = await openStore(flags.store);
  const records = await listClassifiers(
    store,
    name === undefined ? undefined : (await findClassifier(store, name)).name,
  );
  if (flags.json) return printJson(records);
  if (records.length === 0) return print(`${store.location} has no classifiers; make one with "goldleaf train".`);
  const lines = records.map((record) => [
    referenceOf(record),
    when(record),
    whole(record.labels.length),
    whole(record.data.trainRows),
    ...metricCells(record),
    record.data.hash.slice(0, 8),
  ]);
  print(columns([['classifier', 'trained', 'labels', 'rows', ...METRIC_HEADINGS, 'data'], ...lines], WIDE));
}

export async function showModel(reference: string, flags: CommonFlags): Promise<void> {
  const record = await findClassifier(await openStore(flags.store), reference);
  if (flags.json) return printJson(record);
  const { data, parameters, labels, grid } = record;
  const facts = [
    ['trained', `${when(record)}, by ${record.run}`],
    [
      'on',
      `${whole(data.trainRows)} ${data.kind === 'table' ? 'rows of' : 'documents of the pipeline'} ${data.source}`,
    ],
    ['tested on', data.testSource ?? 'a stratified split'],
    ['dropped', describeDropped(data.dropped) || 'nothing'],
    ['data hash', data.hash],
    ['embeddings', parameters.embeddingModel],
    ['seed', String(parameters.seed)],
  ];
  const points = grid.map((point) => [
    String(point.c),
    String(point.embeddingWeight),
    showRate(point.accuracy),
    point.logLoss.toFixed(4),
    isChosen(record, point) ? 'chosen' : '',
  ]);
  const largest = labels.toSorted((a, b) => b.rows - a.rows).slice(0, LABELS_SHOWN);
  const which =
    labels.length > LABELS_SHOWN ? `The ${LABELS_SHOWN} largest of ${whole(labels.length)} labels` : 'Labels';
  print(
    paragraphs(
      `${referenceOf(record)}\n${columns(facts, WIDE)}`,
      describeMetrics(record),
      `Grid, on ${parameters.folds} folds:\n${columns([['C', 'embedding weight', 'accuracy', 'log loss'], ...points])}`,
      `${which}, with their training rows:\n${columns(
        largest.map(({ name, rows }) => [name, whole(rows)]),
        80,
      )}`,
    ),
  );
}
