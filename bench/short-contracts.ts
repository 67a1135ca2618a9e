// Usage: npx tsx bench/short-contracts.ts [--tuning] [--misses]
// The local engine on one-page contracts in plain words, with fields named as users might name them.
import { parseArgs } from 'node:util';
import { PDFDocument } from 'pdf-lib';
import { createParser } from '../core/parse/pool.ts';
import { parseOptionsSchema } from '../core/pipeline/parse-options.ts';
import { pipelineSchema } from '../core/pipeline/schema.ts';
import { packagePath } from '../core/util/paths.ts';
import { accepts } from '../scripts/extractor/answer-key.ts';
import { readWritten, wordingSchema } from '../scripts/extractor/written.ts';
import { runLocally } from './local-engine.ts';

const [SURE, SURE_RIGHT_TARGET, FIELDS_TARGET] = [0.9, 95, 80];
const [MARGIN, WIDTH, HEIGHT, SIZE, LEADING] = [72, 612, 792, 11, 14];

const { values: flags } = parseArgs({
  options: { tuning: { type: 'boolean', default: false }, misses: { type: 'boolean', default: false } },
});

async function print(paragraphs: string[]): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage([WIDTH, HEIGHT]);
  const layout = { x: MARGIN, y: HEIGHT - MARGIN, size: SIZE, lineHeight: LEADING, maxWidth: WIDTH - 2 * MARGIN };
  page.drawText(paragraphs.join('\n \n'), layout);
  return pdf.save();
}

const contracts = await readWritten(
  packagePath('bench', 'short-contracts', `${flags.tuning ? 'tuning' : 'set-aside'}.yaml`),
);
const verdicts: { right: boolean; given: boolean; sure: boolean }[] = [];
const parser = createParser({ threads: 1 });
for (const [index, { document: written, keys }] of contracts.entries()) {
  const fileName = `contract-${index + 1}.pdf`;
  const bytes = await print(written.elements.map(({ text }) => text));
  const document = await parser.parse({ bytes, fileName, options: parseOptionsSchema.parse({}) });
  const asked = [...keys].map(([line, key]) => ({ key, ...wordingSchema.parse(line) }));
  const fields = Object.fromEntries(asked.map(({ key: _, name, ...field }) => [name, field]));
  const record = await runLocally(document, fileName, pipelineSchema.parse({ name: 'short', fields }));
  for (const { name, key } of asked) {
    const { value = null, confidence = 0 } = record.fields[name] ?? {};
    const right = accepts(key, value === null ? null : String(value));
    verdicts.push({ right, given: value !== null, sure: value !== null && confidence >= SURE });
    if (flags.misses && !right)
      console.log(`  ${fileName} ${name}: ${value} (${confidence}), not ${key.starts?.[0] ?? null}`);
  }
}
await parser.close();

function report(title: string, some: typeof verdicts, target = 0): void {
  const right = some.filter((verdict) => verdict.right).length;
  const missed = 100 * right < target * some.length;
  console.log(`${title}: ${right} of ${some.length} right${missed ? `; MISSED the target of ${target}%` : ''}`);
  if (missed) process.exitCode = 1;
}

report(`Fields of ${contracts.length} contracts`, verdicts, FIELDS_TARGET);
report(
  'Values given',
  verdicts.filter(({ given }) => given),
);
report(
  `Values given with a confidence of ${SURE} or more`,
  verdicts.filter(({ sure }) => sure),
  SURE_RIGHT_TARGET,
);
