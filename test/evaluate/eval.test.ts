import { expect, test } from 'vitest';
import { correctionsLog } from '../../core/catalog/corrections.ts';
import { appendToLog } from '../../core/store/log.ts';
import { openExistingStore } from '../../core/store/open.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { project } from '../support/project.ts';

const pipeline = (dayIs: string) => `name: papers
types:
  lease:
    description: A landlord lets premises to a tenant.
    fields:
      rent: { type: money, description: The monthly rent. }
      day: { type: date, description: ${dayIs} }
  loan_agreement: { description: A lender lends to a borrower. }
`;

const lease = (rent: number) =>
  makePdf([
    { title: 'OFFICE LEASE' },
    'This Lease is made between Wren Estates Ltd ("Landlord") and Finch Tools, Inc. ("Tenant").',
    'The term commences on March 1, 2024.',
    'The term expires on February 28, 2027.',
    `Tenant shall pay rent of $${rent} per month <b>in advance</b>, and a deposit of $2,000.`,
  ]);

const TRUTH = `File,Type,Rent,Day
north,lease,$900 per month,28 Feb 2027
south.pdf,Lease,2000,2027-02-28
soup.pdf,loan agreement,,
`;

test('eval scores a run, gates on it, shows what an edit changed, and takes reviews as answers', async () => {
  const { write, read, run, json, path, records } = project();
  write('goldleaf.yaml', pipeline('The day on which the term commences.'));
  write('inbox/north.pdf', await lease(900));
  write('inbox/south.pdf', await lease(950));
  write('inbox/soup.pdf', await makePdf([{ title: 'RECIPE' }, 'Ingredients: 2 tbsp oil. Stir for ten minutes.']));
  write('truth.csv', TRUTH);
  await json(['run', 'inbox']);

  const gates = ['--min', 'type=0.6', '--min', 'rent=0.9'];
  const first = await json(['eval', '--truth', 'truth.csv', '--report', 'out/eval.html', ...gates], 1);
  expect(first).toMatchObject({
    overall: { checked: 7, right: 3 },
    type: { checked: 3, right: 2 },
    byField: [
      { field: 'day', accuracy: 0 },
      { field: 'rent', accuracy: 0.5 },
    ],
    minimums: [{ met: true }, { met: false }],
    previous: null,
  });
  expect(first.confusion.cells).toContainEqual({ truth: 'loan_agreement', predicted: 'unclassified', count: 1 });
  expect(first.calibration.reduce((sum: number, bin: { checked: number }) => sum + bin.checked, 0)).toBe(7);
  expect(first.misses.find(({ field }: { field: string }) => field === 'rent')).toMatchObject({
    path: 'inbox/south.pdf',
    actual: '$950/month',
    source: { page: 1, words: expect.stringContaining('$950') },
  });
  const report = read('out/eval.html');
  expect(report).toContain('rent: 50.0% is below the minimum of 90.0%');
  expect(report).toContain('<strong>February 28, 2027</strong>');
  expect(report).toContain('in advance');
  expect(report).not.toMatch(/<b>in advance|<script|<link|src=/);

  write('goldleaf.yaml', pipeline('The day on which the term expires.'));
  const stale = await run(['eval', '--truth', 'truth.csv', '--min', 'deposit=1']);
  expect(stale).toMatchObject({ status: 2, stderr: expect.stringContaining('choose from') });
  expect((await json(['eval', '--truth', 'truth.csv'])).warnings).toEqual([expect.stringContaining('reprocess')]);
  await json(['reprocess']);
  const second = await run(['eval', '--truth', 'truth.csv', '--min', '0.7']);
  expect(second.status).toBe(0);
  expect(second.stdout).toMatch(/day +100\.0% \+100\.0 +2 of 2/);
  expect(second.stdout).toContain('2 fixed and 0 broken');

  const { sha256 } = records().find((record) => record.path === 'inbox/north.pdf');
  const review = { kind: 'field' as const, at: Date.now(), sha256, text: null, citations: [] };
  await appendToLog(correctionsLog(await openExistingStore(path('.goldleaf')), 'papers'), [
    { ...review, id: '1', field: 'rent', value: '$990/month', replaced: '$900/month' },
    { ...review, id: '2', field: 'day', value: '2027-02-28', replaced: '2027-02-28' },
  ]);
  expect(await json(['eval'])).toMatchObject({
    overall: { checked: 2, right: 1 },
    misses: [{ expected: '$990/month', actual: '$900/month' }],
  });
  expect((await json(['eval', '--truth', 'truth.csv'])).overall).toMatchObject({ checked: 7, right: 5 });
});
