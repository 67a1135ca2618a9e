// A spreadsheet turns 00417 into 417. The two are different values, so they stay apart; the user is told why.
import type { Entry } from '../catalog/entry.ts';
import type { JsonValue } from '../document/results.ts';
import { fileNameOf } from '../document/source.ts';
import { someOf } from '../report/format.ts';

const ZERO_PADDED = /^0+(\d+)$/;

const hint = (cases: string[]): string[] =>
  cases.length === 0
    ? []
    : [
        `a spreadsheet may have dropped leading zeros (${someOf(cases)}); format the column as text, and type them again`,
      ];

export function droppedZerosInValues(
  answers: { field: string | null; expected: JsonValue; actual: JsonValue }[],
): string[] {
  const shortened = answers.filter(
    ({ expected, actual }) =>
      typeof actual === 'string' &&
      ZERO_PADDED.exec(actual)?.[1] === String(expected).replace(/^0+(?=\d)/, '') &&
      String(expected).length < actual.length,
  );
  return hint(
    shortened.map(
      ({ field, expected, actual }) => `${field} is ${expected} in the table and ${actual} in the document`,
    ),
  );
}

export function droppedZerosInFileNames(
  rows: { path: string; entry?: Entry }[],
  entries: Map<string, Entry>,
): string[] {
  const unmatched = new Set(rows.filter(({ entry }) => !entry).map(({ path }) => path));
  if (unmatched.size === 0) return [];
  const cases = [...entries.values()].flatMap(({ source }) => {
    const name = fileNameOf(source.uri);
    const number = ZERO_PADDED.exec(name.replace(/\.\w+$/, ''))?.[1];
    return number !== undefined && unmatched.has(number) ? [`the file ${number} may be ${name}`] : [];
  });
  return hint(cases);
}
