import { expect, test } from 'vitest';
import { documentRecordSchema } from '../../core/document/results.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { project } from '../support/project.ts';
import { startLlama } from './server.ts';

const PIPELINE = {
  name: 'llama',
  model: 'smollm2',
  models: { smollm2: { concurrency: 1, timeout_seconds: 900 } },
  fields: {
    signed: { type: 'date', description: 'The day of signing.' },
    amount: { type: 'money', description: 'The sum to pay.' },
    parties: { type: 'array', items: { type: 'party' } },
  },
  types: { lease: { description: 'Rents out rooms.' }, loan: { description: 'Lends money.' } },
};
const DOCUMENTS = {
  lease: 'Signed on March 3, 2021. Wren Ltd lets its attic to Finch Inc. for $900 per month.',
  loan: 'Heron Bank lends $5,000 to Ada Plover, who will pay it back when she can.',
};

test('every result from a real llama.cpp server is valid, and either grounded or flagged', async () => {
  const { write, json, records } = project({ OPENAI_BASE_URL: await startLlama(2048) });
  write('goldleaf.yaml', JSON.stringify(PIPELINE));
  for (const [name, text] of Object.entries(DOCUMENTS)) {
    write(`${name}.pdf`, await makePdf([{ title: name.toUpperCase() }, text]));
  }
  expect((await json(['run', '.'])).model.outputTokens).toBeGreaterThan(0);

  expect(records()).toHaveLength(2);
  for (const { path, fields, warnings } of records().map((record) => documentRecordSchema.parse(record))) {
    expect(Object.keys(fields).toSorted()).toEqual(['amount', 'parties', 'signed']);
    const printed = Object.entries(DOCUMENTS).find(([type]) => path === `${type}.pdf`);
    for (const [name, { value, text, confidence, citations }] of Object.entries(fields)) {
      const flagged = warnings.some((warning) => warning.startsWith(`${name}:`));
      console.log(path, name, JSON.stringify(value), flagged ? 'flagged' : value === null ? 'absent' : 'grounded');
      if (value !== null && citations.length === 0) expect([flagged, confidence < 0.5]).toEqual([true, true]);
      for (const words of citations.length > 0 && !flagged ? String(text).split('\n') : []) {
        expect(printed?.join(' ').toLowerCase()).toContain(words.toLowerCase());
      }
    }
  }
  expect((await json(['run', '.'])).model.calls).toBe(0);
});

test("a prompt that is too long for llama.cpp's context fails its document, and says why", async () => {
  const { write, json, records } = project({ OPENAI_BASE_URL: await startLlama(256) });
  const extract = { instructions: 'Read every word with care. '.repeat(80) };
  write('goldleaf.yaml', JSON.stringify({ ...PIPELINE, types: {}, extract }));
  write('lease.pdf', await makePdf([DOCUMENTS.lease]));
  await json(['run', '.'], 1);
  expect(records()).toMatchObject([{ status: 'failed', error: { code: 'prompt_too_long' } }]);
});
