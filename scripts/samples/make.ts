import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { JsonValue } from '../../core/document/results.ts';
import { BUNDLED_PIPELINE } from '../../core/pipeline/choose.ts';
import { csvLine } from '../../core/tabular/csv-cell.ts';
import { packagePath } from '../../core/util/paths.ts';
import { affiliateAgreements } from './contracts/affiliate.ts';
import { consultingAgreements } from './contracts/consulting.ts';
import { escrowAgreements } from './contracts/escrow.ts';
import { hostingAgreements } from './contracts/hosting.ts';
import { marketingAgreements } from './contracts/marketing.ts';
import { officeLease } from './contracts/other.ts';
import { invoices } from './invoices.ts';
import { paperwork, sampleToFile } from './paperwork.ts';
import type { Sample } from './sample.ts';
import { workOrders } from './work-orders.ts';

const cellOf = (value: JsonValue = null): string =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');

function truthTable(samples: Sample[]): string {
  const fields = [...new Set(samples.flatMap(({ truth }) => Object.keys(truth)))];
  const rows = samples.map(({ file, type, truth }) => [
    file,
    type ?? 'none',
    ...fields.map((name) => cellOf(truth[name])),
  ]);
  return [['file', 'type', ...fields], ...rows].map((row) => csvLine(row)).join('');
}

/** Writes the documents to `examples/NAME/` and their answers to `examples/NAME-truth.csv`. */
async function writeSamples(name: string, samples: Sample[]): Promise<void> {
  const folder = packagePath('examples', name);
  await mkdir(folder, { recursive: true });
  for (const sample of samples) await writeFile(join(folder, sample.file), await sampleToFile(sample));
  await writeFile(`${folder}-truth.csv`, truthTable(samples));
  console.log(`Wrote ${samples.length} documents to examples/${name}`);
}

await writeSamples('contracts', [
  ...affiliateAgreements,
  ...marketingAgreements,
  ...consultingAgreements,
  ...hostingAgreements,
  ...escrowAgreements,
  officeLease,
]);
await writeSamples('invoices', invoices);

await writeSamples('paperwork', paperwork);
await writeSamples('work-orders', workOrders);

const [own = '', bundled = ''] = await Promise.all(
  [packagePath('scripts/samples/pipeline.yaml'), BUNDLED_PIPELINE].map((path) => readFile(path, 'utf8')),
);
await writeFile(packagePath('examples/pipeline.yaml'), `${own}\n${bundled.split(/^types:\n/m)[1]}`);
