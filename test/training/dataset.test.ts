import { expect, test } from 'vitest';
import { type Given, toDataset } from '../../core/classify/trained/training/dataset.ts';
import { TICKETS } from './tickets.ts';

type Row = { text: string; label: string };

const withLines = (rows: Row[]) => rows.map((row, index) => ({ ...row, where: `line ${index + 2}` }));
const testTable = (rows: Row[]) => ({ test: { source: 'test.csv', rows: withLines(rows) } });
const texts = (rows: Row[]) => rows.map(({ text }) => text);
const labelled = (wanted: string, rows: Row[] = TICKETS) => rows.filter(({ label }) => label === wanted);

const datasetOf = (rows: Row[], more: Partial<Given> = {}) =>
  toDataset({
    name: 'topics',
    kind: 'table',
    source: 'tickets.csv',
    rows: withLines(rows),
    described: [],
    parameters: { embeddingModel: 'any', seed: 1 },
    ...more,
  });

test('a fifth of each label is set aside, by the seed and not by the order of the rows', () => {
  const rows = [...TICKETS.slice(10), { text: 'I want to thank you', label: 'praise' }];
  const { train, test, plan } = datasetOf(rows);
  expect(['billing', 'delivery', 'login', 'praise'].map((label) => labelled(label, test).length)).toEqual([2, 4, 4, 0]);
  expect(texts([...train, ...test]).sort()).toEqual(texts(rows).sort());
  expect(texts(datasetOf(rows.toReversed()).test)).toEqual(texts(test));

  const reseeded = datasetOf(rows, { parameters: { embeddingModel: 'any', seed: 2 } });
  expect(texts(reseeded.test)).not.toEqual(texts(test));
  expect(reseeded.plan.data.hash).toBe(plan.data.hash);
  expect(datasetOf([{ ...rows[0], label: 'login' }, ...rows.slice(1)]).plan.data.hash).not.toBe(plan.data.hash);
});

test('empty and repeated texts are dropped, and conflicting labels are settled by count and reported', () => {
  const { plan, train, test, warnings } = datasetOf([
    { text: 'Is it paid?', label: 'billing' },
    { text: 'is it  PAID?', label: 'delivery' },
    { text: 'Where is my box?', label: 'login' },
    { text: 'Where is my box?', label: 'delivery' },
    { text: 'Where is my box? ', label: 'delivery' },
    { text: ' ', label: 'login' },
    { text: 'No topic', label: '' },
    { text: 'My key is lost', label: 'LOGIN ' },
    ...TICKETS,
  ]);
  expect(plan.data.dropped).toEqual({ empty: 2, otherLabels: 0, duplicates: 1, conflicting: 3, inTest: 0 });
  const kept = [...train, ...test].filter(({ text }) => !text.includes(':'));
  expect(Object.fromEntries(kept.map(({ text, label }) => [text, label]))).toEqual({
    'Where is my box?': 'delivery',
    'My key is lost': 'login',
  });
  expect(warnings[0]).toContain('"Is it paid?" has "billing" (line 2), "delivery" (line 3)');
  expect(warnings[1]).toMatch(/capitals.*"LOGIN"/);
});

test('--labels keeps only those, and of two labels the rarer is the positive one', () => {
  const { plan, warnings } = datasetOf(TICKETS.slice(0, -5), { only: ['billing', 'login', 'returns'] });
  expect(plan.labels.map(({ name, rows }) => [name, rows])).toEqual([
    ['billing', 16],
    ['login', 12],
  ]);
  expect(plan).toMatchObject({ positiveLabel: 'login', data: { dropped: { otherLabels: 20 } } });
  expect(warnings.join()).toContain('never give them: "returns"');
});

test('a test table is kept whole, and its texts are not trained on', () => {
  const own = [
    { ...TICKETS[0], text: TICKETS[0].text.toUpperCase() },
    TICKETS[30],
    { text: 'Thanks', label: 'praise' },
  ];
  const { train, test, plan, warnings } = datasetOf(TICKETS, testTable(own));
  expect(texts(test)).toEqual(texts(own));
  expect(texts(train).sort()).toEqual(texts(TICKETS.filter((_, index) => index !== 0 && index !== 30)).sort());
  expect(plan.data.dropped.inTest).toBe(2);
  expect(warnings.join()).toContain('count as wrong: "praise"');
});

test.each<[string, Row[], Partial<Given>, RegExp]>([
  ['no rows', [], {}, /"tickets.csv" has too few usable rows \(0\); training needs at least 10/],
  ['nine rows', TICKETS.slice(15, 24), {}, /too few usable rows \(9\)/],
  ['one class', labelled('login'), {}, /only the label "login".*two labels/],
  ['a second class of two rows', TICKETS.slice(0, 22), {}, /"billing" has 20 and "delivery" has 2.*3 or more/],
  ['misspelt --labels', TICKETS, { only: ['biling', 'logon'] }, /keeps "biling", "logon".*have "billing"/],
  ['the training table as --test', TICKETS, testTable(TICKETS), /"test.csv" holds most of the training texts/],
  ['a test table of other labels', TICKETS, testTable([{ text: 'Hi', label: '7' }]), /"test.csv" has no row with/],
])('with %s, the message says what is needed', (_, rows, more, message) => {
  expect(() => datasetOf(rows, more)).toThrow(message);
});
