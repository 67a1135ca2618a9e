import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { csvLine } from '../../core/tabular/csv-cell.ts';
import { readColumns } from '../../core/tabular/read.ts';
import { embeddingSeconds, goldleaf, inEmptyFolder } from '../command.ts';

const ROWS = 20_000;

/** Rows a second of the bare loop, and of the whole command from an empty store and a stopped server. */
export function measureSpeed(data: string): Promise<{ bare: number; command: number }> {
  return inEmptyFolder(async (cwd) => {
    const tables = ['train.csv', 'eval.csv'].map((name) => readColumns(join(data, 'naics', name), { text: 'text' }));
    const texts = [...new Set((await Promise.all(tables)).flat().map(({ text }) => text))].slice(0, ROWS);
    const path = join(cwd, 'rows.csv');
    await writeFile(path, ['text', ...texts].map((text) => csvLine([text])).join(''));

    const bare = await embeddingSeconds(path, 'text');
    const labels = resolve(data, 'naics/labels.csv');
    const { seconds } = await goldleaf(
      ['classify', path, '--input-col', 'text', '--labels', labels, '--out', 'out.csv'],
      { cwd },
    );
    return { bare: texts.length / bare, command: texts.length / seconds };
  });
}
