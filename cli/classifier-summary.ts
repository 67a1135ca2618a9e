import { type ClassifierRecord, showRate } from '../core/classify/trained/record.ts';
import { columns, count } from './output.ts';

export const METRIC_HEADINGS = ['accuracy', 'F1', 'AUC-ROC', 'AUPRC'];

export const metricCells = ({ metrics: { accuracy, f1, aucRoc, auprc } }: ClassifierRecord): string[] =>
  [accuracy, f1, aucRoc, auprc].map(showRate);

export function describeMetrics(record: ClassifierRecord): string {
  const { data, positiveLabel } = record;
  const scope = positiveLabel === undefined ? 'means over the labels' : `for "${positiveLabel}"`;
  return `On ${count(data.testRows, 'unseen row')} (F1 and the areas are ${scope}):\n${columns([METRIC_HEADINGS, metricCells(record)])}`;
}
