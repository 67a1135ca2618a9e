import { constants, existsSync } from 'node:fs';
import { access, mkdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type ExtendedTable, tableError } from '../core/tabular/table.ts';
import { createEncoder, formatOfName, layoutOf, writeTable } from '../core/tabular/write.ts';
import { messageOf } from '../core/util/errors.ts';
import { printable } from './output.ts';

/** Waits until the text has been taken. False once the reader has gone, as `head` does. */
export function writeOut(text: string): Promise<boolean> {
  const shown = process.stdout.isTTY ? printable(text.replaceAll('\r\n', '\n')) : text;
  return new Promise((resolve) => process.stdout.write(shown, (error) => resolve(!error)));
}

/** Finds out before the work, and not after it, that its result has nowhere to go. */
export async function checkWritable(path: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await access(dirname(path), constants.W_OK);
    if ((await stat(path).catch(() => undefined))?.isDirectory()) throw new Error('it is a folder');
  } catch (error) {
    throw tableError(path, 'output_refused', `cannot be written (${messageOf(error)}); choose another place`, error);
  }
}

const isDelta = (out: string): boolean => /\.delta[/\\]?$/i.test(out) || existsSync(join(out, '_delta_log'));
const deltaWriter = (): Promise<typeof import('../core/publish/delta/write-table.ts')> =>
  import('../core/publish/delta/write-table.ts');

export async function checkTableOutput(out: string | undefined): Promise<void> {
  if (out === undefined) return;
  if (isDelta(out)) return (await deltaWriter()).checkDeltaTable(out);
  formatOfName(out);
  await checkWritable(out);
}

/** To `--out`, or else to standard output: as one array with `--json`, as it came if it is text, and else as CSV. */
export async function outputTable(
  table: ExtendedTable,
  { out, json }: { out?: string; json?: boolean },
): Promise<void> {
  if (out !== undefined)
    return isDelta(out) ? (await deltaWriter()).writeDeltaTable(out, table) : writeTable(out, table);
  const { format } = table.source;
  const asText = format === 'parquet' || format === 'xlsx' ? 'csv' : format;
  const layout = { ...(await layoutOf(table, { typed: false })), forExcel: false };
  let ready = '';
  const encoder = await createEncoder(json ? 'json' : asText, layout, (piece) => (ready += piece));
  for await (const { row, added } of table.rows) {
    encoder.add([...row.cells, ...added], row);
    if (ready !== '' && !(await writeOut(ready))) return;
    ready = '';
  }
  encoder.end();
  await writeOut(ready);
}
