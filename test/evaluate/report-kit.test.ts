import { expect, test } from 'vitest';
import { barChart } from '../../core/report/bar-chart.ts';
import { classScores, countConfusion } from '../../core/report/confusion.ts';
import { confusionMatrix } from '../../core/report/confusion-matrix.ts';
import { lineChart } from '../../core/report/line-chart.ts';
import { headlines, reportPage, section } from '../../core/report/page.ts';
import { table } from '../../core/report/table.ts';

const outcomes = (...pairs: [string, string][]) => pairs.map(([truth, predicted]) => ({ truth, predicted }));

test('markup in a label stays text in every part of a report', () => {
  const label = '"><b id=x>';
  const page = reportPage(
    { title: label, subtitle: label },
    headlines([{ label, value: label, note: label }]),
    section(label, label, table([label], [{ heading: label, cell: (row) => row }])),
    barChart({ title: label, bars: [{ label, value: 1 }], format: String }),
    lineChart({ title: label, x: { label }, y: { label }, series: [{ name: label, points: [[1, 1]] }] }),
    confusionMatrix(countConfusion(outcomes([label, 'other']))),
  );
  expect(page).not.toContain('<b id');
  expect(page).toContain('&#34;&#62;&#60;b id=x&#62;');
  expect(page).not.toMatch(/NaN|Infinity/);
});

test('classes are scored from the confusion, whatever their names', () => {
  const confusion = countConfusion(outcomes(['a', 'a'], ['a', 'a'], ['a', '__proto__'], ['constructor', 'a']));
  expect(confusion.cells[0]).toEqual({ truth: 'a', predicted: 'a', count: 2 });
  expect(classScores(confusion)).toEqual([
    { label: '__proto__', support: 0, precision: 0, recall: 0, f1: 0 },
    { label: 'a', support: 3, precision: 2 / 3, recall: 2 / 3, f1: 2 / 3 },
    { label: 'constructor', support: 1, precision: 0, recall: 0, f1: 0 },
  ]);
});

test('the matrix of a thousand classes stays small and names the commonest confusion', () => {
  const right = Array.from({ length: 1000 }, (_, i): [string, string] => [`class ${i}`, `class ${i}`]);
  const { markup } = confusionMatrix(countConfusion(outcomes(...right, ['class 7', 'class 900'])));
  expect(markup.length).toBeLessThan(200_000);
  expect(markup).toContain('<td>class 7</td><td>class 900</td>');
});
