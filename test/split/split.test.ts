import { PDFDocument } from 'pdf-lib';
import { afterAll, expect, test } from 'vitest';
import { cite, type ParsedDocument } from '../../core/document/parsed.ts';
import { slicePages } from '../../core/document/parts.ts';
import { judgePages } from '../../core/engine/split/jobs.ts';
import type { ChatModel } from '../../core/llm/chat.ts';
import { createParser } from '../../core/parse/pool.ts';
import { parseOptionsSchema } from '../../core/pipeline/parse-options.ts';
import { pipelineSchema } from '../../core/pipeline/schema.ts';
import { splitTask } from '../../core/pipeline/tasks.ts';
import { pageStartsByModel } from '../../core/split/model-split.ts';
import { pagesToSplit } from '../../core/split/page-starts.ts';
import { possibleStarts } from '../../core/split/possible-starts.ts';
import { clearStarts, splitLocally } from '../../core/split/split.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { joinPdfs, orderPdf } from './packets.ts';

const parser = createParser({ threads: 1 });
afterAll(() => parser.close());

const parse = async (...files: (Uint8Array | Promise<Uint8Array>)[]) =>
  parser.parse({ bytes: await joinPdfs(...files), fileName: 'packet.pdf', options: parseOptionsSchema.parse({}) });
const ranges = (document: ParsedDocument) => splitLocally(document).parts.map(({ first, last }) => `${first}-${last}`);

async function blankPdf() {
  const pdf = await PDFDocument.create();
  pdf.addPage([612, 792]);
  return pdf.save();
}

const clauses = (from: number, count: number, [one, other]: string[]) =>
  Array.from(
    { length: count },
    (_, i) =>
      `${from + i}. Duties. During the term, ${one} shall perform its duties with due care and shall tell ${other} in writing of any delay, and each party shall keep the records that the other reasonably needs to confirm that these duties have been performed in full.`,
  );

const contractPdf = (title: string, parties: string[], header?: string) =>
  makePdf(
    [
      { title },
      `This ${title} is made and entered into as of May 2, 2024, by and between ${parties.join(' and ')}.`,
      ...clauses(1, 20, parties),
      `By: /s/ A. Reed\nTitle: President, ${parties[0]}`,
      { pageBreak: true },
      { heading: 'EXHIBIT A' },
      { title: 'STATEMENT OF WORK' },
      ...clauses(1, 3, parties),
    ],
    { header },
  );
const supply = () => contractPdf('SUPPLY AGREEMENT', ['Larkfield Tools', 'Osprey Yard'], 'Supply Agreement');

test('consecutive copies of one form come apart, each with its own letterhead and title', async () => {
  const packet = await parse(orderPdf(1001), orderPdf(2044), orderPdf(3090));
  expect([ranges(packet), clearStarts(packet)]).toEqual([
    ['1-1', '2-2', '3-3'],
    [2, 3],
  ]);
  const roles = ({ elements }: ParsedDocument) =>
    elements.filter(({ type }) => /title|page_/.test(type)).map(({ type, text }) => [type, text]);
  expect(roles(slicePages(packet, { first: 2, last: 2 }))).toEqual(roles(await parse(orderPdf(2044))));
  expect(roles(slicePages(packet, { first: 3, last: 3 }))).toEqual([['title', 'PURCHASE ORDER']]);
});

test('a contract keeps its exhibit, and its running header cuts nothing', async () => {
  const contract = await parse(supply());
  expect([ranges(contract), clearStarts(contract), possibleStarts(contract).includes(2)]).toEqual([['1-3'], [], false]);
  const packet = await parse(
    supply(),
    contractPdf('LEASE AGREEMENT', ['Fernhill Estates', 'Quillon Bakery']),
    orderPdf(1001),
  );
  expect(ranges(packet)).toEqual(['1-3', '4-6', '7-7']);
  expect(slicePages(packet, { first: 4, last: 6 }).elements.find(({ type }) => type === 'title')?.text).toBe(
    'LEASE AGREEMENT',
  );
});

test('separator sheets cut and belong to no part, and the blank backs of a scan cut nothing', async () => {
  const prose = () => makePdf(clauses(1, 3, ['Larkfield Tools', 'Osprey Yard']));
  expect(ranges(await parse(prose(), makePdf([{ title: 'Document Separator' }]), prose()))).toEqual(['1-1', '3-3']);
  expect(ranges(await parse(blankPdf(), orderPdf(1001), blankPdf(), orderPdf(2044), blankPdf()))).toEqual([
    '2-2',
    '4-4',
  ]);
  expect(ranges(await parse(prose(), blankPdf(), prose(), blankPdf()))).toEqual(['1-3']);
  expect(ranges(await parse(blankPdf(), blankPdf()))).toEqual(['1-2']);
});

test('a page that could not be read lowers the confidence of its part', async () => {
  const contract = await parse(supply());
  const damaged = {
    ...contract,
    elements: contract.elements.filter(({ page }) => page !== 3),
    errors: [{ page: 3, code: 'page_unreadable', message: '' }],
  };
  expect(splitLocally(contract).parts[0]?.confidence).toBeGreaterThan(0.9);
  expect(splitLocally(damaged).parts).toEqual([{ first: 1, last: 3, confidence: expect.closeTo(0.7, 1) }]);
});

test('a paragraph that the parser ran on into the next document is cut between the parts', async () => {
  const [one = '', other = ''] = clauses(1, 2, ['Larkfield Tools', 'Osprey Yard']);
  const packet = await parse(makePdf([`${one} It goes on and`]), makePdf([`then another begins. ${other}`]));
  expect(packet.elements).toHaveLength(1);
  const [first, second] = [1, 2].map((page) => slicePages(packet, { first: page, last: page }).elements);
  expect([first?.[0]?.text, second?.[0]?.text]).toEqual([`${one} It goes on and`, `then another begins. ${other}`]);
  expect(second?.flatMap((element) => cite(element, 0, 4))).toEqual([{ page: 2, box: expect.any(Array) }]);
});

test('a model decides, is doubted where it contradicts the local engine, and is spared by the cascade', async () => {
  const document = await parse(orderPdf(1001), orderPdf(2044), orderPdf(3090));
  const asked: string[] = [];
  const model: ChatModel = {
    name: 'scripted',
    async ask({ messages, check }) {
      asked.push(messages[1]?.content ?? '');
      expect(check.safeParse({ starts: [9] }).success).toBe(false);
      return { value: check.parse({ starts: [1, 2] }), json: {}, probabilities: {} };
    },
  };
  async function partsBy(engine: string) {
    const task = splitTask(pipelineSchema.parse({ name: 'orders', model: 'scripted', engine }));
    return pagesToSplit(await pageStartsByModel(model, await judgePages({ document, task }), task)).parts;
  }
  expect([(await partsBy('cascade')).length, asked]).toEqual([3, []]);
  const [first, second] = await partsBy('llm');
  expect(asked[0]).toMatch(/\[page 2\][^[]*PO-2044/);
  expect([first, second]).toMatchObject([
    { first: 1, last: 1 },
    { first: 2, last: 3 },
  ]);
  expect([Number(first?.confidence) > 0.9, Number(second?.confidence) < 0.7]).toEqual([true, true]);
});
