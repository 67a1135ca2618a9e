import { describe, expect, test } from 'vitest';
import { readPdfDocument } from '../../../bench/pages.ts';
import { line, rawPdf } from '../raw-pdf.ts';
import { usePrinter } from './printed.ts';

const print = usePrinter();
const elementsOf = (html) => print(`<!doctype html><body style="font:10pt sans-serif">${html}`);
const rowsOf = (elements) => elements.flatMap(({ rows }) => rows ?? []);
const printRows = async (html) => rowsOf(await elementsOf(html));
const filled = (rows) => rows.map((row) => row.filter(Boolean));

const PROSE =
  'The harbour office keeps these records for the use of berth holders and visitors, and brings them up to date at the end of each season. ';
const HEADINGS = ['Item', 'Qty', 'Unit price', 'Amount'];
const ITEMS = [
  ['Mooring line', '4', '38.50', '154.00'],
  ['Fender, large', '2', '21.25', '42.50'],
  ['Shackle', '10', '6.80', '68.00'],
];
const ORDER = [HEADINGS, ...ITEMS];
const GRID = 'border:1px solid';
const RULED = 'border-bottom:1px solid';
const STYLES = [
  ['a grid', GRID],
  ['rules under rows', RULED],
  ['no rules', ''],
];

const cell = (text, css, span = 1) =>
  `<td colspan="${span}" style="padding:3px 6px;vertical-align:top;${css}">${text}</td>`;
const row = (texts, css = '') =>
  `<tr>${texts.map((text, column) => cell(text, `${column > 0 ? 'text-align:right;' : ''}${css}`)).join('')}</tr>`;
const wrap = (rows) => `<table style="border-collapse:collapse;width:100%">${rows}</table>`;
const table = ([headings, ...rows], css = '', more = '') =>
  wrap(row(headings, `font-weight:bold;${css}`) + rows.map((each) => row(each, css)).join('') + more);

describe('totals under the items keep each label with its amount', () => {
  const TOTALS = [
    ['Net amount', '264.50'],
    ['Tax at 20%', '52.90'],
    ['Total', '317.40'],
  ];
  const total =
    (css) =>
    ([label, amount]) =>
      `<tr>${cell(label, `text-align:right;${css}`, 3)}${cell(amount, `text-align:right;${css}`)}</tr>`;
  const inOneCell = [0, 1].map((column) => TOTALS.map((each) => each[column]).join('<br>'));

  test.each([
    ['in the grid', table(ORDER, GRID, TOTALS.map(total(GRID)).join(''))],
    ['under the last rule', table(ORDER, RULED, TOTALS.map(total('')).join(''))],
    ['in one tall cell', table(ORDER, GRID, total(GRID)(inOneCell))],
    ['in a box of their own', `${table(ORDER, GRID)}<div style="margin-left:60%">${table(TOTALS, GRID)}</div>`],
  ])('%s', async (_, html) => {
    expect(filled(await printRows(html))).toEqual([...ORDER, ...TOTALS]);
  });
});

describe('lines under an item are part of its description', () => {
  const described = (text) => [HEADINGS, ...ITEMS.map(([name, ...figures]) => [`${name} ${text}`, ...figures])];

  test.each([
    ['in the same type', '', ''],
    ['smaller, between rules', 'font-size:8pt', RULED],
    ['indented', 'margin-left:12px', ''],
  ])('%s', async (_, css, rules) => {
    const html = table(described(`<div style="${css}">Colour: navy<br>Note: fragile<br>Serial 88-123</div>`), rules);
    expect(await printRows(`${html}<p>${PROSE}</p>`)).toEqual(described('Colour: navy Note: fragile Serial 88-123'));
  });

  test('as a sentence across the columns', async () => {
    const remark = 'Supplied and fitted at the north pontoon by our own staff, with all the fixings, as agreed in May';
    const rows = ITEMS.map((item) => `${row(item)}<tr>${cell(remark, 'padding-top:0', 4)}</tr>`);
    expect(await printRows(table([HEADINGS], RULED, rows.join('')))).toEqual(described(remark));
  });

  test("but a section's label keeps its own row", async () => {
    const rows = [HEADINGS, ['Ropes', '', '', ''], ITEMS[0], ['Fittings', '', '', ''], ITEMS[1], ITEMS[2]];
    expect(await printRows(table(rows))).toEqual(rows);
  });
});

describe.each(STYLES)('with %s', (_, css) => {
  test.each([
    ['COPY', 60, 10],
    ['PAID', 22, 30],
  ])('the level watermark %s is in no cell, and is kept', async (word, size, top) => {
    const mark = `<div style="position:absolute;top:${top}px;width:100%;text-align:center;font-size:${size}pt;color:#ddd">${word}</div>`;
    const elements = await elementsOf(`${mark}${table(ORDER, css)}<p>${PROSE}</p>`);
    expect(rowsOf(elements)).toEqual(ORDER);
    expect(elements.map(({ text }) => text)).toContain(word);
  });

  test.each([90, -90])('a table turned by %i degrees under upright prose is read', async (degrees) => {
    const turned = `<div style="transform:rotate(${degrees}deg);margin-top:200px;width:400px">${table(ORDER, css)}</div>`;
    expect(await printRows(PROSE.repeat(4) + turned)).toEqual(ORDER);
  });

  const STATEMENT = [
    ['Details', 'Date', 'Paid out', 'Paid in', 'Balance'],
    ['Fuel', '01/06/25', '9.50', '', '990.50'],
    ['Berth fee', '02/06/25', '', '40.00', '1030.50'],
    ['Paint', '03/06/25', '30.50', '', '1000.00'],
  ];
  const credit = (name) => [name, '04/06/25', '', '15.00', '1015.00'];
  const debit = (name) => [name, '05/06/25', '115.00', '', '900.00'];

  test.each([
    ['one row', [credit('Launch')]],
    ['headings and one row', [STATEMENT[0], debit('Crane')]],
    ['an empty column', ['Launch', 'Tow', 'Wash', 'Lift'].map(credit)],
    ['debits and credits never level', [credit('Launch'), debit('Crane'), credit('Tow'), credit('Lift')]],
  ])('a table continued with %s keeps its columns', async (_, rest) => {
    const more = rest
      .map((each) => row(each, css))
      .join('')
      .replace('<tr>', '<tr style="break-before:page">');
    const elements = await elementsOf(table(STATEMENT, css, more));
    expect(rowsOf(elements.filter(({ page }) => page === 2))).toEqual(rest);
  });
});

test('a line on the page after a table is not its row', async () => {
  const heading =
    '<div style="break-before:page;display:flex;justify-content:space-between"><b>Terms</b><b>May</b></div>';
  expect(await printRows(`${table(ORDER)}${heading}<p>${PROSE}</p>`)).toEqual(ORDER);
});

test('two ruled tables side by side are two', async () => {
  const ports = [
    ['Port', 'Miles'],
    ['Eastwick', '4'],
    ['Sallow', '11'],
    ['Thorn', '19'],
  ];
  const html = `<div style="display:flex;gap:30px">${table(ORDER, RULED)}${table(ports, RULED)}</div>`;
  expect(await printRows(html)).toEqual([...ORDER, ...ports]);
});

describe('a framed page is no table', () => {
  const frame = (inside) => `<div style="${GRID};height:820px">${inside}</div>`;
  const halves = (left, right, css = '') =>
    `<div style="display:flex;${css}"><div style="width:35%;border-right:1px solid;padding:8px">${left}</div><div style="width:65%;padding:8px">${right}</div></div>`;
  const paragraphs = `<p>${PROSE.repeat(3)}</p>`.repeat(2);

  test('with a title and a sidebar', async () => {
    const title = `<div style="${RULED};padding:10px;font-size:20pt">Harbour News</div>`;
    expect(await printRows(frame(title + halves('Contacts<br>Office<br>Slipway', paragraphs, 'height:765px')))).toEqual(
      [],
    );
  });

  test('with boxes at its top and bottom', async () => {
    const body = `<div style="${RULED};height:700px">${paragraphs}</div>`;
    const foot = halves('Approved by the board', 'Issue three', 'height:60px');
    expect(await printRows(frame(halves('Quill Marine Ltd', 'Procedure 12', RULED) + body + foot))).toEqual([]);
  });

  test('but a table within it is one', async () => {
    const top = halves(
      'Quill Marine Ltd<br>4 Dock Road<br>Eastwick',
      'Invoice: 5512<br>Date: 4 May<br>Terms: cash',
      RULED,
    );
    expect(await printRows(frame(`${top}<p style="${RULED}">${PROSE}</p>${table(ORDER)}${paragraphs}`))).toEqual(ORDER);
  });
});

const placed = (texts, lefts, top, font = 'R') => texts.map((text, i) => line(text, lefts[i], top, 9, font)).join('');
const readRows = async (content) => rowsOf((await readPdfDocument(await rawPdf([content]))).elements);

test("headings a word's space apart each have their column", async () => {
  const rows = [
    ['Filter jug', 'Box of 12', '1 piece', '19.99'],
    ['Descaler', 'Bag', '2 pieces', '13.00'],
    ['Milk hose', 'Roll', '1 piece', '14.25'],
  ];
  const body = rows.map((each, i) => placed(each, [60, 200, 260, 400], 114 + 13 * i));
  const headings = placed(['Article', 'Packing type', 'Order size', 'Amount'], [60, 200, 260, 400], 100, 'B');
  expect(await readRows(headings + body.join(''))).toEqual([
    ['Article', 'Packing type', 'Order size', 'Amount'],
    ...rows,
  ]);
});

test('items that each have a table of their own keep their columns', async () => {
  const lefts = [40, 70, 220, 300, 400, 500];
  const headings = ['Line', 'Programme', 'Time', 'Length', 'Spots', 'Amount'];
  const items = [
    ['1', 'Early harbour news', '6a-7a', '30', '2', '$180.00'],
    ['2', 'Shipping forecast', '9p-10p', '15', '4', '$260.00'],
  ];
  const own = (top) =>
    placed(['First day', 'Weekdays', 'Rate'], [55, 140, 240], top + 11) +
    placed(['03/23/25', '----F--', '$90.00'], [55, 140, 240], top + 22);
  const body = items.map((item, i) => placed(item, lefts, 115 + 36 * i) + own(115 + 36 * i));
  const details = ['', 'First day Weekdays Rate 03/23/25 ----F-- $90.00', '', '', '', ''];
  expect(await readRows(placed(headings, lefts, 100, 'B') + body.join(''))).toEqual([
    headings,
    ...items.flatMap((item) => [item, details]),
  ]);
});
