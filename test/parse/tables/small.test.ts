import { expect, test } from 'vitest';
import { makeSmallTables } from '../../../bench/tables/small-tables.ts';
import { usePrinter } from './printed.ts';

const print = usePrinter();

// Without vertical rules, one column is a list. An unshaded last row that is blank has nothing to show that it is one.
const READ_WHOLE =
  /^(?:grid|centredGrid|tiles)-|^rowRules-(?!oneColumn)|-(?:pairs|figures|oneRow|numbered|words|symbols)$/;

test('small tables give their cells, however they are drawn', async () => {
  const { html, pages } = makeSmallTables(READ_WHOLE);
  const elements = await print(html);
  const found = pages.map(({ name }, index) => ({
    name,
    rows: elements.filter(({ page }) => page === index + 1).flatMap(({ rows }) => rows ?? []),
  }));
  expect(pages.length).toBeGreaterThan(100);
  expect(found).toEqual(pages);
}, 60_000);
