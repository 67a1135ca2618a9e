import { type Cell, cellText, cellToJson } from '../cell.ts';
import { distinctNames } from '../columns.ts';
import { BYTE_ORDER_MARK, csvLine } from '../csv-cell.ts';
import { columnsOf, type ExtendedTable } from '../table.ts';

const PIECE_CHARACTERS = 64 * 1024;

/** Adds members to a JSON object's source, which otherwise stays as it was written. */
export function extendObject(json: string, names: string[], cells: Cell[]): string {
  const members = names.map((name, index) => `${JSON.stringify(name)}:${cellToJson(cells[index])}`);
  const opening = json.slice(0, -1).trimEnd();
  return `${opening}${opening === '{' ? '' : ','}${members.join(',')}}`;
}

async function* delimitedLines(table: ExtendedTable, delimiter: string): AsyncGenerator<string> {
  yield (table.source.forExcel ? BYTE_ORDER_MARK : '') + csvLine(columnsOf(table), delimiter);
  for await (const { row, added } of table.rows) yield csvLine([...row.cells, ...added].map(cellText), delimiter);
}

async function* jsonLines(table: ExtendedTable, asArray: boolean): AsyncGenerator<string> {
  const names = distinctNames(columnsOf(table));
  const addedNames = names.slice(table.source.columns.length);
  let separator = '';
  if (asArray) yield '[';
  for await (const { row, added } of table.rows) {
    const json = row.json
      ? extendObject(row.json, addedNames, added)
      : extendObject('{}', names, [...row.cells, ...added]);
    yield asArray ? `${separator}\n${json}` : `${json}\n`;
    separator = ',';
  }
  if (asArray) yield '\n]\n';
}

/** Joins short texts, since every write has a cost of its own. */
export async function* inPieces(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let piece = '';
  for await (const text of texts) {
    piece += text;
    if (piece.length < PIECE_CHARACTERS) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

export function tableToText(table: ExtendedTable, format: 'csv' | 'tsv' | 'jsonl' | 'json'): AsyncGenerator<string> {
  if (format === 'csv' || format === 'tsv') return inPieces(delimitedLines(table, format === 'csv' ? ',' : '\t'));
  return inPieces(jsonLines(table, format === 'json'));
}
