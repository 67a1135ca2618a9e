import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { BUNDLED_PIPELINE, describeEngine, pipelineForStored } from '../../core/pipeline/choose.ts';
import { recordDeployment } from '../../core/pipeline/deployment.ts';
import { versionOf } from '../../core/pipeline/fingerprints.ts';
import { parsePipeline, readPipeline } from '../../core/pipeline/read.ts';
import { folderStore } from '../../core/store/folder.ts';
import { scratchFolder } from '../support/cli.ts';

const contracts = readFileSync(BUNDLED_PIPELINE, 'utf8');
const read = (text: string) => parsePipeline(text, 'p.yaml');

test.each([
  ['name: a\nfields:\n  fee: { type: cash }', /^p.yaml:3: fields.fee.type: give one of the types string, .*money/],
  ['name: a\ntypes:\n  t:\n    feilds: {}', /^p.yaml:4: types.t.feilds: unknown key; use one of description, .*fields/],
  [
    'name: a\nfields:\n  fee: { type: money, description: Fee, if any }',
    /^p.yaml:3: .*quotes around a text that holds a comma/,
  ],
  ['name: a\nfields:\n  kind:\n    type: enum', /^p.yaml:3: fields.kind.labels: missing; an enum needs its labels/],
  ['name: a\nfields:\n  fee: 12', /^p.yaml:3: fields.fee: write a field as /],
  ['name: a\nfields:\n  x: { type: date, labels: [a] }', /"labels" does not go with this field's type/],
  ['name: a\ntypes:\n  Lease:\n  lease:', /^p.yaml:4: types.lease: too like "Lease"/],
  ['name: a\ntypes:\n  unclassified:', /^p.yaml:3: .*kept for documents that are none/],
  ['name: a\nname: b', /^p.yaml:2: .*remove or rename one/],
  ['name: a\ntypes:\n\tt:', /^p.yaml:3: .*indent with spaces/],
  ['name: a\nlocale: British English\ntypes:\n  t:', /^p.yaml:2: locale: give a language tag/],
  ['types:\n  t:', /^p.yaml:1: name: missing; add a line/],
  ['name: a\nfields:\n  n: { pattern: "(" }', /^p.yaml:3: fields.n.pattern: Invalid regular expression/],
  ['name: a\nfields:\n  n: { pattern: "\\d" }', /^p.yaml:3: .*backslashes in single quotes/],
  ['name: a\nfields:\n  n: { was: m }\n  m:', /^p.yaml:3: fields.n: "m" is still a field/],
  ['name: a\nfields: [n]\noutputs:\n- { type: delta, path: x }\n- type: kafka', /^p.yaml:5: .*types delta, postgres/],
  [
    'name: a\nfields: [n]\noutputs:\n- { type: postgres, url: x }',
    /url: unknown key; keep it in an environment variable/,
  ],
  [
    'name: a\nfields: [n]\noutputs:\n- { type: postgres, url_env: "postgres://u:secret@h" }',
    /^(?!.*secret).*not its value/,
  ],
  ['name: a\nfields: &a\n  n: { properties: *a }', /nested more than 32 levels/],
  ['name: a\nfields: { paid: bool }\nchecks:\n  open: !paid\n', /^p.yaml:4: put quotes around a check/],
  ['name: a', /nothing to do; add "types", "fields" or both/],
  ['', /this is no pipeline/],
])('a mistake gets its line and its remedy: %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a file reads the same as JSON, as Windows saves it, and pasted with its code fence', async () => {
  const file = join(scratchFolder(), 'p');
  const windows = `\ufeff${contracts.replaceAll('\n', '\r\n')}`;
  for (const bytes of [
    JSON.stringify(parse(contracts), null, '\t'),
    windows,
    Buffer.from(windows, 'utf16le'),
    `\`\`\`yaml\n${contracts}\`\`\``,
  ]) {
    writeFileSync(file, bytes);
    expect(await readPipeline(file)).toEqual(read(contracts));
  }
});

test('a pipeline of fields alone gives every document one type', () => {
  expect(Object.keys(read('name: a\nclassify:\nfields:\n  fee: { type: money }').types)).toEqual(['document']);
});

test('the short forms that people type read as the long ones', () => {
  const long = read('name: a\nfields: { vendor: { type: string }, total: { type: string } }');
  expect(read('name: a\nfields: [vendor, total]')).toEqual(long);
  expect(read('name: a\nfields:\n  vendor:\n  total: text')).toEqual(long);
  const short = read(`name: a
locale: en_GB.UTF-8
types: [bill, letter: A note to someone.]
fields:
  - total: number
  - { name: rate, type: Float }
  - pages: { type: int }
  - buyer: Who pays the bill.
  - kind: { labels: [a] }
  - tags: { type: list, items: str }`);
  expect(short).toMatchObject({ locale: 'en-GB', types: { bill: {}, letter: { description: 'A note to someone.' } } });
  expect(short.fields).toEqual({
    total: { type: 'number' },
    rate: { type: 'number' },
    pages: { type: 'integer' },
    buyer: { type: 'string', description: 'Who pays the bill.' },
    kind: { type: 'enum', labels: ['a'] },
    tags: { type: 'array', items: { type: 'string' } },
  });
});

test('a pipeline that is too deep or too wide is told the limit', () => {
  const nested = (levels: number) =>
    `name: a\nfields: { n: ${'{ properties: { n: '.repeat(levels - 1)}date${' } }'.repeat(levels - 1)} }`;
  expect(read(nested(32)).name).toBe('a');
  for (const levels of [33, 200, 5000]) expect(() => read(nested(levels))).toThrow(/nested more than 32 levels/);
  expect(() => read(`name: a\nfields: [${Array.from({ length: 5001 }, (_, i) => `f${i}`)}]`)).toThrow(
    /up to 5000 fields/,
  );
});

function changedStages(edited: string) {
  const [before, after] = [contracts, edited].map((text) => versionOf(read(text)));
  return [
    before.parseId !== after.parseId && 'parse',
    before.classifyId('a.pdf') !== after.classifyId('a.pdf') && 'classify',
    ...['hosting_agreement', 'escrow_agreement'].filter((type) => before.extractId(type) !== after.extractId(type)),
  ].filter(Boolean);
}

test('an edit changes the fingerprints of the stages that can see it, and of no others', () => {
  const reversed = (_key: string, value: unknown) =>
    value && typeof value === 'object' ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const extractions = ['hosting_agreement', 'escrow_agreement'];
  expect(changedStages(JSON.stringify(parse(contracts), reversed))).toEqual([]);
  expect(changedStages(`# a comment\n${contracts}`)).toEqual([]);
  expect(changedStages(`${contracts}engine: local\nmodel: m\nmodels: { m: { requests_per_minute: 5 } }`)).toEqual([]);
  expect(changedStages(contracts.replace('The initial term', 'The term'))).toEqual(['hosting_agreement']);
  expect(changedStages(contracts.replace('A neutral agent', 'An agent'))).toEqual(['classify']);
  expect(changedStages(contracts.replace('never a whole clause', 'briefly'))).toEqual(extractions);
  expect(changedStages(`${contracts}model: m`)).toEqual(['classify', ...extractions]);
});

test('reprocessing keeps the recorded engine and model unless a flag or the file names others', async () => {
  const folder = scratchFolder();
  const store = folderStore(join(folder, 'store'));
  const pipeline = join(folder, 'p.yaml');
  writeFileSync(pipeline, contracts);
  await recordDeployment(store, { pipeline: read(`${contracts}engine: cascade\nmodel: m`) });
  const engine = async (flags: object) => describeEngine(await pipelineForStored(store, flags));

  expect(await engine({})).toBe('cascade with m');
  expect(await engine({ pipeline })).toBe('cascade with m');
  expect(await engine({ pipeline: 'contracts', model: 'n' })).toBe('cascade with n');
  expect(await engine({ pipeline, engine: 'local' })).toBe('local');
  await recordDeployment(store, { pipeline: read(contracts) });
  await expect(engine({ engine: 'llm' })).rejects.toThrow(/needs a model; give --model/);
});
