import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPdfDocument } from '../../../bench/pages.ts';
import { makeReport } from '../../../bench/tables/reports.ts';
import { findTables } from '../../../core/parse/tables/find.ts';
import { makePdf } from '../../../scripts/pdf-builder.ts';

const PROSE =
  'The provider shall keep the service available at all hours, and shall tell the customer of any planned work at least five days before it begins.';
const FEES = [
  ['Service', 'Units', 'Monthly fee'],
  ['Managed server', '4', '$1,200.00'],
  ['Backup storage', '250', '$75.50'],
  ['Support', '1', '$300.00'],
];

const elementsOf = async (blocks, options = {}) => (await readPdfDocument(await makePdf(blocks, options))).elements;
const tablesOf = async (blocks, options = {}) =>
  (await elementsOf(blocks, options)).filter(({ type }) => type === 'table').map(({ rows }) => rows);

describe.each(['grid', 'horizontal', 'header', 'columns', 'none'])('with rules: %s', (rules) => {
  test('a table between paragraphs gives its cells, and the paragraphs stay text', async () => {
    const elements = await elementsOf([PROSE, { table: FEES, rules, align: ['left', 'right', 'right'] }, PROSE]);
    expect(elements.map(({ text, rows }) => rows ?? text)).toEqual([PROSE, FEES, PROSE]);
  });

  test('a wrapped cell is one cell, and an empty cell keeps its place', async () => {
    const table = [
      ['Item', 'Hours', 'Rate', 'Amount'],
      ['Design of the new ordering pages, with two rounds of changes by the client', '12', '$90', '$1,080'],
      ['Travel', '', '', '$240'],
      ['Testing', '5', '$70', '$350'],
    ];
    expect(await tablesOf([{ table, rules, widths: [3, 1, 1, 1] }])).toEqual([table]);
  });

  test('a heading over two columns stands in the first', async () => {
    const body = [
      ['', 'Number', 'Percent', 'Number', 'Percent'],
      ['North', '1,204', '12.5', '988', '10.1'],
      ['South', '3,310', '34.4', '2,050', '21.0'],
      ['West', '712', '7.4', '1,930', '19.8'],
    ];
    const table = [['', { text: 'Owners', span: 2 }, { text: 'Tenants', span: 2 }], ...body];
    const align = ['left', 'center', 'center', 'center', 'center'];
    expect(await tablesOf([{ table, rules, headerRows: 2, align }])).toEqual([
      [['', 'Owners', '', 'Tenants', ''], ...body],
    ]);
  });
});

test('leader dots are no part of a cell', async () => {
  expect(await tablesOf([{ table: FEES, rules: 'header', leaders: true }])).toEqual([FEES]);
});

test('a caption, a note and the column of prose beside a table stay out of it', async () => {
  const exhibit = [
    { text: 'Table 2. Fees', bold: true },
    { table: FEES, rules: 'header', size: 8 },
    { text: 'Source: price list', size: 7 },
  ];
  expect(await tablesOf([{ columns: [[PROSE, PROSE, PROSE], exhibit] }])).toEqual([FEES]);
});

test('two tables without rules, one under the other, are two', async () => {
  const second = [
    ['Region', 'Sites', 'Staff'],
    ['North', '3', '41'],
    ['South', '8', '120'],
  ];
  const blocks = [{ table: FEES, rules: 'none' }, { space: 10 }, { table: second, rules: 'none' }];
  expect(await tablesOf(blocks)).toEqual([FEES, second]);
});

test('a table that runs onto the next page loses no row', async () => {
  const rows = Array.from({ length: 60 }, (_, index) => [`Part ${index + 1}`, String(index * 7), `$${index}.25`]);
  const tables = await tablesOf([PROSE, { table: [FEES[0], ...rows], rules: 'header', padding: 1 }]);
  expect(tables.length).toBeGreaterThan(1);
  expect(tables.flatMap((table) => table?.slice(1))).toEqual(rows);
});

const signature = (name) => [name, 'By: ____________', 'Name: ____________', 'Title: ____________'];
const titles = ['Definitions', 'Services', 'Fees', 'Term', 'Liability', 'Notices'];

test.each([
  ['numbered clauses', ['1.1', '1.2', '1.3', '(a)', '(b)', '(c)'].map((marker) => ({ marker, text: PROSE }))],
  ['a list of short items', titles.map((text, index) => ({ marker: `${index + 1}.`, text }))],
  ['two columns of prose', [{ columns: [Array(4).fill(PROSE), Array(4).fill(PROSE)] }]],
  ['signature blocks', [{ columns: [signature('FERNHOLLOW, INC.'), signature('SWITCHBACK LLC')] }]],
  [
    'a table of contents',
    [
      {
        table: titles.map((title, index) => [`${index + 1}. ${title}`, String(2 * index + 1)]),
        rules: 'none',
        headerRows: 0,
        leaders: true,
      },
    ],
  ],
])('no table is imagined in %s', async (_, blocks) => {
  expect(await tablesOf([PROSE, ...blocks, PROSE])).toEqual([]);
});

test('generated pages of a statistical report give their cells', async () => {
  for (let seed = 1; seed <= 8; seed++) {
    const { bytes, rows } = await makeReport(seed);
    const { elements } = await readPdfDocument(bytes);
    const padded = rows.map((row) => Array.from(rows[0] ?? [], (_, column) => row[column] ?? ''));
    expect(elements.flatMap((element) => element.rows ?? [])).toEqual(padded);
  }
});

test('whatever is on a page, each word ends in one cell or outside the tables', () => {
  const text = fc.constantFrom('12.5', '1,204', '$', '40 55', 'Total', 'cost of sales', '(a)', 'Name:', '2019');
  const cell = fc.option(fc.record({ text, shift: fc.constantFrom(0, 0, 0, 9, 30) }), { freq: 6 });
  const lines = fc.array(fc.array(cell, { minLength: 2, maxLength: 5 }), { minLength: 2, maxLength: 10 });
  const places = fc.array(fc.nat(9), { maxLength: 8 });
  const wordsIn = (runs) => runs.flatMap((run) => run.text.split(' ')).sort();
  let found = 0;
  fc.assert(
    fc.property(lines, places, places, (grid, across, down) => {
      const runs = grid.flatMap((line, row) =>
        line.flatMap((each, column) => {
          if (!each) return [];
          const [left, top] = [50 + 100 * column + each.shift, 100 + 14 * row];
          const box = { left, top, right: left + 5 * each.text.length, bottom: top + 10 };
          return { ...box, text: each.text, size: 10, bold: false, monospace: false, rtl: false };
        }),
      );
      const rules = [
        ...across.map((row) => ({ left: 45, right: 545, top: 98 + 14 * row, bottom: 98 + 14 * row })),
        ...down.map((at) => ({ left: 45 + 50 * at, right: 45 + 50 * at, top: 98, bottom: 238 })),
      ];
      const { tables, rest } = findTables(runs, rules, []);
      found += tables.length;
      expect(wordsIn([...tables.flatMap(({ rows }) => rows.flat(2)), ...rest])).toEqual(wordsIn(runs));
    }),
    { seed: 5, numRuns: 300 },
  );
  expect(found).toBeGreaterThan(100);
});
