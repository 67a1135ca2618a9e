import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cite, type ParsedDocument } from '../../core/document/parsed.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { rawPdf } from './raw-pdf.ts';
import { useParser, wordsOf } from './read.ts';

const parse = useParser();
const SEED = 20_240_301;
const upTo = (min: number, max: number) => fc.integer({ min, max });

/** Gives words that are all different, so that a lost one cannot hide behind a doubled one. */
function wordMaker() {
  const made: string[] = [];
  const next = () => {
    const number = made.length * 7;
    made.push(
      [`word${number}`, `Name${number}`, `$${number}.00`, `ab${number},`, `end${number}.`][
        ((number * number) % 11) % 5
      ],
    );
    return made.at(-1);
  };
  return { made, words: (count: number) => Array.from({ length: count }, next).join(' ') };
}

function expectFaithful(document: ParsedDocument, printed: string[]) {
  expect(wordsOf(document).sort()).toEqual(printed.toSorted());
  const places = document.elements.flatMap((element) => [element, ...cite(element, 0, element.text.length)]);
  const strays = places.filter(({ page, box: [left, top, right, bottom] }) => {
    const { width, height } = document.pages[page - 1];
    return !(left >= 0 && left <= right && right <= width && top >= 0 && top <= bottom && bottom <= height);
  });
  expect(strays).toEqual([]);
}

type Words = (count: number) => string;

const paragraph = fc
  .record({
    count: upTo(1, 90),
    bold: fc.boolean(),
    size: upTo(7, 14),
    hangs: fc.boolean(),
    align: fc.constantFrom('left', 'center', 'right'),
  })
  .map(({ count, hangs, ...style }) => (words: Words) => ({ ...style, text: words(count), indent: hangs ? 20 : 0 }));
const columns = fc
  .array(fc.array(paragraph, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 3 })
  .map((all) => (words: Words) => ({ columns: all.map((column) => column.map((make) => make(words))) }));
const table = fc
  .tuple(
    upTo(2, 4),
    fc.array(fc.array(upTo(0, 3), { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 8 }),
    fc.constantFrom('grid', 'horizontal', 'header', 'columns', 'none'),
  )
  .map(([width, rows, rules]) => (words: Words) => ({
    rules,
    headerRows: 0,
    table: rows.map((row) => row.slice(0, width).map(words)),
  }));

test('no word of a typeset document is lost or doubled, and every box lies on its page', async () => {
  const documents = fc.array(fc.oneof(paragraph, columns, table), { minLength: 1, maxLength: 10 });
  const property = fc.asyncProperty(
    documents,
    fc.constantFrom('helvetica', 'times', 'courier'),
    async (blocks, font) => {
      const { made, words } = wordMaker();
      const document = await parse(
        makePdf(
          blocks.map((make) => make(words)),
          { font },
        ),
      );
      expectFaithful(document, made);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 40 });
});

test('the same holds for words strewn at any size and angle, among rules, on turned and cropped pages', async () => {
  const scrap = fc.record({
    column: upTo(0, 3),
    row: upTo(0, 6),
    size: upTo(4, 10),
    degrees: fc.constantFrom(0, 0, 0, 0, 90, 180, 270, 30),
    boxed: fc.boolean(),
  });
  const page = fc.record({
    scraps: fc.uniqueArray(scrap, { selector: ({ column, row }) => `${column} ${row}`, maxLength: 28, size: 'max' }),
    Rotate: fc.constantFrom(0, 90, 180, 270),
    CropBox: fc.constantFrom([0, 0, 612, 792], [30, 20, 580, 770]),
  });
  const property = fc.asyncProperty(fc.array(page, { minLength: 1, maxLength: 4 }), async (pages) => {
    const { made, words } = wordMaker();
    const draw = ({ column, row, size, degrees, boxed }) => {
      const [x, y] = [100 + 130 * column, 80 + 104 * row];
      const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180).toFixed(4));
      return `${boxed ? `${x - 65} ${y - 52} 130 104 re S` : ''} BT /R ${size} Tf ${cos} ${sin} ${-sin} ${cos} ${x} ${y} Tm (${words(1)}) Tj ET`;
    };
    const pdf = rawPdf(pages.map(({ scraps, ...entries }) => ({ content: scraps.map(draw).join('\n'), entries })));
    expectFaithful(await parse(pdf), made);
  });
  await fc.assert(property, { seed: SEED, numRuns: 100 });
});
