import { type Rect, union } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import type { TableColumn } from './columns.ts';
import type { CellGrid } from './grid.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

export interface PageTable {
  box: Rect;
  /** Row, then column, then the cell's runs. A spanning cell's text stands in its first cell. */
  rows: Run[][][];
  columns: TableColumn[];
  phrases: Phrase[];
}

export function gridToTable({ cells, columns }: CellGrid, lines: PhraseLine[]): PageTable {
  const phrases = lines.flatMap(({ items }) => items);
  const rows = cells.map((row) => row.map((cell) => cell.flatMap(({ runs }) => runs)));
  return { box: union(phrases), rows, columns, phrases };
}
