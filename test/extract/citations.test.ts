import { PDFDocument, StandardFonts } from 'pdf-lib';
import { expect, test } from 'vitest';
import { extractLocally } from '../../core/extract/local.ts';
import { createParser } from '../../core/parse/pool.ts';
import { parseOptionsSchema } from '../../core/pipeline/parse-options.ts';
import { pipelineSchema } from '../../core/pipeline/schema.ts';
import { extractTask } from '../../core/pipeline/tasks.ts';

const [LEFT, TOP, SIZE, LEADING, HEIGHT] = [72, 200, 10, 12, 792];
/** Every character of Courier is this wide. */
const WIDTH = 0.6 * SIZE;
const PAGES = [
  [
    'This Agreement is made between Tarn Optics, Inc. and Bellwick Freight LLC',
    'and takes effect, whatever the parties did before, on the 17th day of',
    'May, 2021. The parties shall work together in good faith at all times.',
  ],
  ['This Agreement is governed by the laws of the State of Oregon.'],
];

async function print(): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Courier);
  for (const lines of PAGES) {
    pdf
      .addPage([612, HEIGHT])
      .drawText(lines.join('\n'), { x: LEFT, y: HEIGHT - TOP, size: SIZE, lineHeight: LEADING, font });
  }
  return pdf.save();
}

function placeOf(words: string, page: number, line: number): object {
  const left = LEFT + WIDTH * (PAGES[page - 1]?.[line] ?? '').indexOf(words);
  const baseline = TOP + line * LEADING;
  const box = [left, baseline - 0.8 * SIZE, left + WIDTH * words.length, baseline + 0.2 * SIZE];
  return { page, box: box.map((edge) => expect.closeTo(edge, -0.7)) };
}

test('a value cites the words that it was read from, with a box for each printed line', async () => {
  const parser = createParser({ threads: 1 });
  const document = await parser
    .parse({ bytes: await print(), fileName: 'deal.pdf', options: parseOptionsSchema.parse({}) })
    .finally(() => parser.close());
  const fields = {
    effective_date: { type: 'date' },
    governing_law: { type: 'place' },
    parties: { type: 'array', items: { type: 'party' } },
  };
  expect(
    extractLocally(document, extractTask(pipelineSchema.parse({ name: 'test', fields }), null)).fields,
  ).toMatchObject({
    effective_date: {
      value: '2021-05-17',
      text: '17th day of May, 2021',
      citations: [placeOf('17th day of', 1, 1), placeOf('May, 2021', 1, 2)],
    },
    governing_law: { value: 'Oregon', citations: [placeOf('Oregon', 2, 0)] },
    parties: { citations: [placeOf('Tarn Optics, Inc.', 1, 0), placeOf('Bellwick Freight LLC', 1, 0)] },
  });
});
