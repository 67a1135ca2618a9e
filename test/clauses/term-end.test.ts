import { expect, test } from 'vitest';
import { termEnds } from '../../core/extract/clauses/term-end.ts';

test.each([
  ['2021-03-01', '3 years', ['2024-03-01', '2024-02-29']],
  ['2021-11-15', '18 months', ['2023-05-15', '2023-05-14']],
  ['2021-01-01', '1.5 years', ['2022-07-01', '2022-06-30']],
  ['2021-12-20', '2 weeks', ['2022-01-03', '2022-01-02']],
  ['2021-01-01', '90 days', ['2021-04-01', '2021-03-31']],
  ['2021-01-31', '1 month', ['2021-02-28']],
  ['2020-02-29', '1 year', ['2021-02-28']],
  ['2021-01-01', '10 business days', []],
  ['2021-01-01', '2.5 months', []],
  ['2021-01-01', '9999 years', []],
  ['soon', '1 year', []],
])('a term from %s of %s ends on %j', (start, length, ends) => {
  expect(termEnds(start, length)).toEqual(ends);
});
