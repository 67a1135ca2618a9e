import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { packagePath } from '../../core/util/paths.ts';
import { project } from '../support/project.ts';

const cellOf = (value: unknown) =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
const withoutBlanks = (row: Record<string, string>) =>
  Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== ''));
const byFile = (rows: Record<string, string>[]) =>
  Object.fromEntries(rows.map(({ file, ...row }) => [file, withoutBlanks(row)]));

test.each([
  ['contracts', []],
  ['invoices', ['--pipeline', packagePath('examples/invoices/goldleaf.yaml')]],
])('every type and value of the sample %s is right, and cited', async (name, flags) => {
  const user = project();
  await user.json(['run', packagePath('examples', name), ...flags]);

  const truth = parse<Record<string, string>>(readFileSync(packagePath('examples', `${name}-truth.csv`)), {
    columns: true,
  });
  const records = user.records();
  const rows = records.map(({ path, type, fields }) => ({
    file: path.split('/').at(-1),
    type: type ?? 'none',
    ...Object.fromEntries(Object.keys(fields).map((field) => [field, cellOf(fields[field].value)])),
  }));
  expect(byFile(rows)).toEqual(byFile(truth));
  for (const { fields } of records)
    for (const field of Object.keys(fields)) expect(fields[field].citations).not.toEqual([]);
});
