import { extname } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { streamText } from '../../util/text-encoding.ts';
import { cellText, isBlank } from '../cell.ts';
import { type Row, type Table, type TableHints, tableError } from '../table.ts';
import { expectedIn, findHeader, firstRows, rowsBelow } from './header.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Past this size a row is taken for a quote that was never closed. */
const MAX_ROW_BYTES = 16 * 1024 * 1024;
const LINE_BREAKS = /\r\n|\n|\r/g;

interface Dialect {
  delimiter: string;
  /** `strict` fails on a stray quote, `lenient` keeps it as text, and with `none` every quote is text. */
  quotes: 'strict' | 'lenient' | 'none';
}

async function* readRecords(path: string, { delimiter, quotes }: Dialect): AsyncGenerator<Row> {
  let line = 1;
  const parser = parse({
    delimiter,
    quote: quotes === 'none' ? false : '"',
    relax_quotes: quotes === 'lenient',
    relax_column_count: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    max_record_size: MAX_ROW_BYTES,
  });
  pipeline(Readable.from(streamText(path), { objectMode: false }), parser, () => {});
  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      yield { cells, line };
      line += 1;
      for (const cell of cells) line += cell.match(LINE_BREAKS)?.length ?? 0;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const problem = `has a quote that is never closed, in row ${Number(error.records) + 1}; close it, or double it ("") if it is text`;
    throw tableError(path, 'table_quotes', problem, error);
  }
}

/** Many programs write TSV with no quoting at all, where a text that starts with a quote would swallow its neighbours. */
async function quotesInTsv(path: string): Promise<Dialect['quotes']> {
  try {
    for await (const _ of readRecords(path, { delimiter: '\t', quotes: 'strict' }));
    return 'strict';
  } catch {
    return 'none';
  }
}

interface Reading {
  dialect: Dialect;
  header: Row;
  /** Higher for a likelier reading. */
  score: number;
}

async function tryDelimiter(path: string, delimiter: string, hints: TableHints): Promise<Reading | undefined> {
  const dialect: Dialect = { delimiter, quotes: 'lenient' };
  const sample = await firstRows(readRecords(path, dialect)).catch(() =>
    firstRows(readRecords(path, { delimiter, quotes: 'none' })),
  );
  // Excel's `sep=;` line names the delimiter.
  const rows = sample.filter((row) => row.line > 1 || !/^sep=.?$/i.test(row.cells.join(delimiter)));
  const header = findHeader(rows, hints);
  if (!header) return undefined;
  const body = rows.filter((row) => row.line >= header.line && !row.cells.every(isBlank));
  const regularShare = body.filter((row) => row.cells.length === header.cells.length).length / body.length;
  const width = header.cells.length;
  const splits = width > 1 ? regularShare * (1 - 0.1 / width) : 0.5;
  return { dialect, header, score: expectedIn(header, hints) + splits + (width > 1 && header === rows[0] ? 0.5 : 0) };
}

/** Surplus cells stay in the last column, so that nothing is lost. */
function fitToColumns(row: Row, width: number, delimiter: string): Row {
  const { cells, line } = row;
  if (cells.length === width) return row;
  if (cells.length < width) return { line, cells: [...cells, ...new Array<null>(width - cells.length).fill(null)] };
  if (cells.slice(width).every(isBlank)) return { line, cells: cells.slice(0, width) };
  const fitted = [...cells.slice(0, width - 1), cells.slice(width - 1).join(delimiter)];
  if (width === 1) return { line, cells: fitted };
  const problem = `has ${cells.length} cells on line ${line} and ${width} in its header; put quotes around a text that holds ${JSON.stringify(delimiter)}`;
  return { line, cells: fitted, problem };
}

export async function openDelimited(path: string, hints: TableHints): Promise<Table> {
  const byName = /^\.(tsv|tab)$/i.test(extname(path)) ? '\t' : ',';
  let best: Reading | undefined;
  for (const delimiter of new Set([byName, ...DELIMITERS])) {
    const reading = await tryDelimiter(path, delimiter, hints);
    if (reading && reading.score > (best?.score ?? -1)) best = reading;
  }
  if (!best) throw tableError(path, 'table_empty', 'is empty; it needs a header row that names its columns');

  const { header } = best;
  const columns = header.cells.map(cellText);
  const delimiter = columns.length === 1 ? byName : best.dialect.delimiter;
  const quotes = delimiter === '\t' ? await quotesInTsv(path) : 'lenient';
  return {
    path,
    format: delimiter === '\t' ? 'tsv' : 'csv',
    columns,
    async *rows() {
      for await (const row of rowsBelow(header, readRecords(path, { delimiter, quotes }))) {
        // In a table of one column, a blank line is how an empty row is written. In any other it is no row.
        if (columns.length > 1 && row.cells.length === 1 && isBlank(row.cells[0])) continue;
        yield fitToColumns(row, columns.length, delimiter);
      }
    },
  };
}
