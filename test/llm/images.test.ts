import { expect, test } from 'vitest';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import { encodeSpans } from '../../core/document/spans.ts';
import { estimateExtraction } from '../../core/engine/estimate.ts';
import { pipelineSchema } from '../../core/pipeline/schema.ts';
import { extractTask } from '../../core/pipeline/tasks.ts';
import type { ModelReply, ModelRequest } from '../support/model-server.ts';
import { documentOf, engineWith } from './documents.ts';

const FEE = { fee: { type: 'money' } };
const NONE = { quote: '', value: null, page: 0 };

/** A page for each confidence that OCR has in its words; undefined for a page of the file's own text. */
function scanOf(...confidences: (number | undefined)[]): ParsedDocument {
  const document = documentOf(...confidences.map(() => 'aa bb cc dd ee ff'));
  for (const [i, element] of document.elements.entries()) {
    const { page, box } = element;
    const word = { page, box, heading: 0, monospace: false, opensLine: false, confidence: confidences[i] };
    element.spans = encodeSpans(
      [0, 3, 6, 9, 12, 15].map((start) => ({ ...word, start, end: start + 2 })),
      page,
    );
    document.pages.push({ number: page, width: 612, height: 792, ocr: confidences[i] !== undefined });
  }
  return document;
}

const pagesIn = ({ images }: ModelRequest) => images.map((url) => Buffer.from(url.split(',')[1], 'base64')[0]);

const seeing = (images: string | undefined, script: (request: ModelRequest) => ModelReply) =>
  engineWith(script, {
    pipeline: { extract: { images } },
    painter: { id: 'file', paint: async (page) => Uint8Array.of(page) },
  });

test.each([
  [undefined, []],
  ['auto', [3]],
  ['always', [1, 2, 3]],
])('with images: %s, the model sees the pages %j, and the estimate counts them', async (images, pages) => {
  const document = scanOf(undefined, 0.95, 0.4);
  const { extract, server } = await seeing(images, () => ({ json: { fee: NONE } }));
  await extract(document, FEE);
  expect(server.requests.map(pagesIn)).toEqual([pages]);
  const task = extractTask(pipelineSchema.parse({ name: 'a', model: 'm', fields: FEE, extract: { images } }), null);
  expect(Math.floor(estimateExtraction(document, task).inputTokens / 2300)).toBe(pages.length);
});

test('a value that only an image shows cites its page, says so, and is not sure, on whichever page it is', async () => {
  const { extract, server } = await seeing('auto', (request) => ({
    json: { fee: pagesIn(request).includes(10) ? { quote: 'Fee $45', value: '$45', page: 10 } : NONE },
  }));
  const { fields, warnings } = await extract(scanOf(...new Array(20).fill(0.3)), FEE);
  expect(fields.fee).toMatchObject({ value: '$45', text: 'Fee $45', citations: [{ page: 10, box: [0, 0, 612, 792] }] });
  expect(fields.fee.confidence).toSatisfy((confidence) => confidence > 0.5 && confidence < 0.9);
  expect(warnings).toEqual([expect.stringMatching(/^fee: .*image of page 10/)]);
  expect(server.requests).toHaveLength(2);
});

test('a list is read from each image once, even where OCR read nothing', async () => {
  const { extract } = await seeing('auto', (request) => {
    const item = { quote: `Bolt ${pagesIn(request)}`, value: `Bolt ${pagesIn(request)}`, page: pagesIn(request)[0] };
    return { json: { parts: [item, item] } };
  });
  const { fields } = await extract(
    { ...scanOf(0.3, 0.3), elements: [] },
    { parts: { type: 'array', items: { type: 'string' } } },
  );
  expect(fields.parts.value).toEqual(['Bolt 1', 'Bolt 1', 'Bolt 2', 'Bolt 2']);
});

test('that a value is absent from a badly read page is sure only once the model has seen the image', async () => {
  const confidenceWith = async (images: string) => {
    const { extract } = await seeing(images, () => ({ json: { fee: NONE } }));
    return (await extract(scanOf(0.3), FEE)).fields.fee.confidence;
  };
  expect(await confidenceWith('never')).toBeLessThan(0.9);
  expect(await confidenceWith('auto')).toBeGreaterThan(0.9);
});
