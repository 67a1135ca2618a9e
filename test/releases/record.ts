// npm run record-release: uses every stored part and every workflow once, and keeps the store and the histories.

import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client, Connection } from '@temporalio/client';
import { historyToJSON } from '@temporalio/common/proto-utils';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connectStore } from '../../core/store/open.ts';
import { packagePath } from '../../core/util/paths.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { zip } from '../ingest/containers.ts';
import { startModelServer } from '../support/model-server.ts';
import { eventually, project } from '../support/project.ts';
import { startS3Server } from '../support/s3-server.ts';
import { RELEASES, readStore } from './reading.ts';

const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const FOLDER = join(RELEASES, version);
/** Sources on S3 have the same path on every machine. */
const INBOX = 's3://goldleaf/inbox';

const PIPELINE = `name: property
extract: { model: m }
models: { m: { requests_per_minute: 600, input_price: 2, output_price: 10 } }
types:
  lease:
    description: A landlord lets premises to a tenant.
    fields: { rent: { type: money, description: The rent. } }
    checks: { has_rent: has(rent) }
  loan: { description: A lender lends money to a borrower. }
split: 1
outputs: [{ type: delta, path: "s3://goldleaf/lake" }]
`;
const TOPICS = {
  billing: ['invoice', 'refund', 'charge', 'receipt', 'payment', 'price', 'fee', 'bill', 'discount', 'tax'],
  delivery: ['parcel', 'courier', 'package', 'van', 'shipment', 'box', 'driver', 'tracking', 'depot', 'route'],
};
const rows = Object.entries(TOPICS).flatMap(([topic, words]) => words.map((word) => `Where is my ${word}?,${topic}`));

const leaseBlocks = (rent: number) => [
  { title: 'OFFICE LEASE' },
  `The landlord lets the marigold suite to the tenant for $${rent} per month.`,
];
const leasePdf = (rent: number) => makePdf(leaseBlocks(rent));

test(`record release ${version}`, async () => {
  expect(existsSync(FOLDER), `${FOLDER} exists, and a release's record is never changed`).toBe(false);
  const s3 = await startS3Server();
  onTestFinished(s3.stop);
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
  const model = await startModelServer(({ prompt }) => {
    const quote = /\$\d+ per month/.exec(prompt)?.[0];
    return { json: { rent: { quote, value: quote } } };
  });
  const folder = project({ ...s3.env, ...model.env });
  const { write, json, start, path, server } = folder;
  const inbox = await connectStore(INBOX);
  write('goldleaf.yaml', PIPELINE);
  write('tickets.csv', ['text,topic', ...rows].join('\n'));
  const serve = start(['serve', '--port', '0', '--out', 's3://goldleaf/gold']);
  const page = await eventually(() => /Review page: (\S+)/.exec(serve.output.stdout)?.[1] ?? expect.fail('no page'));
  const post = async (route: string, body: BodyInit) => {
    const reply = await fetch(`${page}/api/${route}`, { method: 'POST', body });
    expect(reply.status).toBe(200);
    return reply.json();
  };

  await inbox.put('changed.pdf', await leasePdf(900));
  await inbox.put('forgotten.pdf', await leasePdf(901));
  await inbox.put('loan.pdf', await makePdf([{ title: 'LOAN AGREEMENT' }, 'The lender lends the borrower $5,000.']));
  const packet = await makePdf([...leaseBlocks(800), { pageBreak: true }, ...leaseBlocks(810)]);
  await inbox.put(
    'batch.zip',
    zip({ 'lease.pdf': await leasePdf(820), 'packet.pdf': packet, 'rows.csv': 'a,b\n1,2\n3,4\n' }),
  );
  await inbox.put('broken.pdf', Buffer.from('This is no PDF.'));
  await json(['run', INBOX, '--max-cost', '5', '--out', 's3://goldleaf/gold'], 1);
  await inbox.delete(['forgotten.pdf']);
  await json(['forget', `${INBOX}/forgotten.pdf`]);
  await inbox.put('changed.pdf', await leasePdf(950));
  await json(['schedule', 'add', 'yearly', '--cron', '0 2 1 1 *', INBOX]);
  await json(['schedule', 'trigger', 'yearly']);
  await eventually(async () =>
    expect((await json(['schedule', 'list'])).schedules).toMatchObject([{ runs: 1, running: false }]),
  );
  const { id } = await post('documents?name=uploaded.pdf&wait=true', await leasePdf(700));
  await post(
    `documents/${id}/review`,
    JSON.stringify({ changes: [{ action: 'correct', field: 'rent', value: '$750 per month' }] }),
  );
  write('answers.csv', 'file,rent\nchanged.pdf,$950 per month\nlease.pdf,$820 per month\n');
  await json(['learn', '--truth', 'answers.csv']);
  const table = ['tickets.csv', '--input-col', 'text'];
  await json(['train', ...table, '--label-col', 'topic', '--name', 'topics']);
  await json(['classify', ...table, '--labels', 'billing,delivery', '--engine', 'local', '--out', 'labelled.csv']);

  const connection = await Connection.connect({ address: `127.0.0.1:${(await server())?.port}` });
  const histories = [];
  for await (const { workflowId, history } of new Client({ connection }).workflow.list().intoHistories()) {
    histories.push({ workflowId, history: JSON.parse(historyToJSON(history).replaceAll(packagePath(), '')) });
  }
  await connection.close();
  await serve.stop();

  mkdirSync(FOLDER, { recursive: true });
  cpSync(path('.goldleaf'), join(FOLDER, 'store'), { recursive: true, filter: (name) => !name.endsWith('temporal') });
  writeFileSync(join(FOLDER, 'histories.json.gz'), gzipSync(JSON.stringify(histories)));
  writeFileSync(join(FOLDER, 'contents.json'), `${JSON.stringify(await readStore(folder), null, 1)}\n`);
});
