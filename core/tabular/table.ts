import { GoldleafError } from '../util/errors.ts';
import type { Cell } from './cell.ts';

export type TableFormat = 'csv' | 'tsv' | 'jsonl' | 'json' | 'parquet' | 'xlsx';

export interface Row {
  /** One for each column. */
  cells: Cell[];
  /** Where the row starts, as its user would count: a line, a sheet's row or a Parquet row, from 1. */
  line: number;
  /** Why the cells cannot be trusted. */
  problem?: string;
  /** The object as it was written, in a JSON table. */
  json?: string;
}

export interface Table {
  path: string;
  format: TableFormat;
  columns: string[];
  /** A workbook, or text with a byte-order mark: CSV made from it gets the mark that Excel needs. */
  forExcel?: boolean;
  /** The sheet that is read, in a workbook. */
  sheet?: string;
  /** Reads the file from its start at each call, holding little of it at a time. */
  rows(): AsyncIterable<Row>;
}

export interface TableHints {
  /** Columns that the caller will look for. They tell the header from title rows, and one sheet from another. */
  expect?: string[];
  /** The first row is the header, whatever follows it. */
  headerFirst?: boolean;
}

export const tableError = (path: string, code: string, problem: string, cause?: unknown): GoldleafError =>
  new GoldleafError('settings', code, `"${path}" ${problem}`, { cause });

/** A `timestamp` has no time zone, and an `instant` is in UTC. A list's or a struct's cell holds JSON. */
export type ColumnType =
  | 'text'
  | 'integer'
  | 'number'
  | 'boolean'
  | 'date'
  | 'timestamp'
  | 'instant'
  | 'json'
  | { list: ColumnType }
  | { struct: Column[] };

export interface Column {
  name: string;
  type: ColumnType;
}

/** All that is known of a table before its first row is written. */
export interface TableLayout extends Pick<Table, 'forExcel' | 'sheet'> {
  /** For messages. */
  name: string;
  columns: Column[];
}

/** Turns rows into a file's bytes, and holds few of them at a time. */
export interface TableEncoder {
  /** `source` is the row of a user's table that the first of the cells come from. */
  add(cells: Cell[], source?: Row): void;
  end(): void;
}

/** Takes a file's next piece. */
export type Emit = (piece: string | Uint8Array) => void;

export interface AddedColumn {
  name: string;
  /** A `list` cell holds a JSON array of texts. */
  type: 'text' | 'number' | 'list';
}

/** A table to write: each row of `source` in its order, with a cell for each added column. */
export interface ExtendedTable {
  source: Table;
  added: AddedColumn[];
  rows: AsyncIterable<{ row: Row; added: Cell[] }>;
}
