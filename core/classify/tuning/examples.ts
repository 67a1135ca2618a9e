import { type Cell, cellText } from '../../tabular/cell.ts';
import { findColumn, freeName, lookForColumn, looseName } from '../../tabular/columns.ts';
import { readColumns } from '../../tabular/read.ts';
import { type ExtendedTable, type Row, type Table, tableError } from '../../tabular/table.ts';
import { sha256 } from '../../util/hash.ts';
import type { Scorer } from '../rows/scorer.ts';
import type { Label } from '../rows/task.ts';
import { plainText } from '../rows/verdict.ts';
import type { TuningExample } from './trials.ts';

const SUGGESTIONS = 5;
const NAMES_SHOWN = 3;

/** The rows that have a text and one of the labels, however it is capitalised. */
export async function readExamples(
  path: string,
  columns: { text: string; label: string },
  labels: Label[],
  warn: (message: string) => void,
): Promise<TuningExample[]> {
  const names = new Map([
    ...labels.map(({ name }) => [looseName(name), name] as const),
    ...labels.map(({ name }) => [name, name] as const),
  ]);
  const examples: TuningExample[] = [];
  const unknown: string[] = [];
  for (const row of await readColumns(path, columns)) {
    const [text, given] = [plainText(row.text), row.label.trim()];
    if (text === '' || given === '') continue;
    const label = names.get(given) ?? names.get(looseName(given));
    if (label === undefined) unknown.push(given);
    else examples.push({ text, label });
  }
  const such = [...new Set(unknown)]
    .slice(0, NAMES_SHOWN)
    .map((name) => JSON.stringify(name))
    .join(', ');
  if (examples.length === 0) {
    const problem =
      unknown.length > 0
        ? `has only answers that are not among the labels, such as ${such}; check --label-col and --labels`
        : `has no row with both a text and an answer in "${columns.label}"; fill some in, or start with --sample 200`;
    throw tableError(path, 'examples_missing', problem);
  }
  if (unknown.length > 0)
    warn(`${unknown.length} of the rows are left out, since their answers are not among the labels: ${such}`);
  return examples;
}

/** Rows of distinct texts, drawn evenly from the whole table. The lowest hashes are a fair draw, and always the same one. */
async function drawRows(table: Table, column: number, size: number): Promise<Row[]> {
  let drawn = new Map<string, Row>();
  const lowest = (): [string, Row][] => [...drawn].sort(([a], [b]) => (a < b ? -1 : 1)).slice(0, size);
  for await (const row of table.rows()) {
    const text = plainText(cellText(row.cells[column]));
    const hash = sha256(text);
    if (text !== '' && !row.problem && !drawn.has(hash)) drawn.set(hash, row);
    if (drawn.size >= 2 * size) drawn = new Map(lowest());
  }
  return lowest()
    .map(([, row]) => row)
    .sort((a, b) => a.line - b.line);
}

/** A sample for a person to label, with an empty column for the answer and the nearest labels beside it. */
export async function sampleToLabel(
  table: Table,
  columns: { text: string; label: string },
  size: number,
  scorer: Scorer,
): Promise<ExtendedTable & { size: number }> {
  const column = findColumn(table, columns.text);
  const rows = await drawRows(table, column, size);
  const rankings = await scorer.rank(
    rows.map(({ cells }) => plainText(cellText(cells[column]))),
    SUGGESTIONS,
  );
  const blanks = lookForColumn(table, columns.label) === undefined ? [columns.label] : [];
  const names = [...blanks, freeName('suggestions', [...table.columns, ...blanks])];
  async function* drawn(): AsyncGenerator<Row> {
    yield* rows;
  }
  async function* extended(): ExtendedTable['rows'] {
    for (const [index, row] of rows.entries()) {
      const suggestions: Cell = (rankings[index] ?? []).map(({ label }) => label).join(' | ');
      yield { row, added: [...blanks.map(() => null), suggestions] };
    }
  }
  return {
    size: rows.length,
    // No longer the Parquet file, whose pages would be copied whole.
    source: { ...table, format: table.format === 'parquet' ? 'jsonl' : table.format, rows: drawn },
    added: names.map((name) => ({ name, type: 'text' })),
    rows: extended(),
  };
}
