import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf, readExpectations } from '../../bench/parsing/hard.ts';
import { packagePath } from '../../core/util/paths.ts';
import { useParser } from './read.ts';

const parse = useParser();
const folder = packagePath('test/fixtures/hard');

test.each(readExpectations(folder))('%s is read as a reader sees it', async (fileName, expected) => {
  expect(faultsOf(await parse(readFile(join(folder, fileName)), {}, { fileName }), expected)).toEqual([]);
});
