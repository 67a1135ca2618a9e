import type { JsonValue } from '../document/results.ts';

/** A value that is more than text. It is held as text all the same, since a double would round long numbers. */
export interface TypedCell {
  /** A date or timestamp is in ISO form; `json` is an array or an object. */
  type: 'number' | 'boolean' | 'date' | 'timestamp' | 'json' | 'text';
  text: string;
  /** The number that a workbook stores, and the format that shows it as a date, a price or `007`. */
  excel?: { value: string; format: string };
}

export type Cell = string | null | TypedCell;

export const cellText = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell : (cell?.text ?? ''));

export const isBlank = (cell: Cell | undefined): boolean => cellText(cell).trim() === '';

/** A number that JSON cannot hold, such as NaN, becomes text. */
export const numberCell = (value: number | bigint): Cell =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : { type: 'number', text: String(value) };

export const booleanCell = (value: boolean): Cell => ({ type: 'boolean', text: String(value) });

export function jsonValueToCell(value: JsonValue): Cell {
  if (value === null || typeof value === 'string') return value;
  if (typeof value === 'object') return { type: 'json', text: JSON.stringify(value) };
  return typeof value === 'number' ? numberCell(value) : booleanCell(value);
}

export function cellToJson(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return 'null';
  if (typeof cell === 'string') return JSON.stringify(cell);
  return cell.type === 'number' || cell.type === 'boolean' || cell.type === 'json'
    ? cell.text
    : JSON.stringify(cell.text);
}

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a double holds every digit of a number. */
export const fitsDouble = (text: string): boolean =>
  significantDigits(String(Number(text))) === significantDigits(text);
