import { isUtf8 } from 'node:buffer';
import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { booleanCell, type Cell, cellToJson, numberCell, type TypedCell } from '../cell.ts';

const MS_PER_DAY = 86_400_000;
const DIGITS_OF_UNIT = { MILLIS: 3, MICROS: 6, NANOS: 9 };

/** A cell that a parser has made, as against a struct whose fields happen to have the same names. */
class ParsedCell {
  constructor(readonly cell: TypedCell) {}
}

/** A count of 10^-digits seconds since 1970, in ISO form with every digit that is not zero. */
function ticksToIso(ticks: bigint, digits: number): string {
  const perSecond = 10n ** BigInt(digits);
  const fraction = ((ticks % perSecond) + perSecond) % perSecond;
  const date = new Date(Number((ticks - fraction) / perSecond) * 1000);
  if (Number.isNaN(date.getTime())) return ticks > 0n ? 'infinity' : '-infinity';
  return date.toISOString().slice(0, -5) + `.${String(fraction).padStart(digits, '0')}`.replace(/\.?0*$/, '');
}

const timestampParser = (digits: number) => (ticks: bigint) =>
  new ParsedCell({ type: 'timestamp', text: ticksToIso(ticks, digits) });

/** The reader's own parsers would cut a timestamp to milliseconds. */
export const EXACT_PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: timestampParser(DIGITS_OF_UNIT.MILLIS),
  timestampFromMicroseconds: timestampParser(DIGITS_OF_UNIT.MICROS),
  timestampFromNanoseconds: timestampParser(DIGITS_OF_UNIT.NANOS),
  dateFromDays: (days) =>
    new ParsedCell({ type: 'date', text: ticksToIso(BigInt(days) * BigInt(MS_PER_DAY), 3).replace(/T.*/, '') }),
};

/** Has decimals read as integers, which a double would round, and types that the reader refuses as bytes. */
export function withoutLossyType(element: SchemaElement): SchemaElement {
  const lossy = ['DECIMAL', 'INTERVAL', 'BSON'].includes(element.converted_type ?? '');
  return lossy ? { ...element, converted_type: undefined, logical_type: undefined } : element;
}

function decimalToText(unscaled: unknown, scale: number): string {
  const value =
    unscaled instanceof Uint8Array
      ? BigInt.asIntN(unscaled.length * 8, BigInt(`0x0${Buffer.from(unscaled).toString('hex')}`))
      : BigInt(String(unscaled));
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
  return (value < 0n ? '-' : '') + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

/** The shortest decimal that is the same 32-bit float: 0.1, not 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function valueToCell(value: unknown): Cell {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return numberCell(value);
  if (typeof value === 'boolean') return booleanCell(value);
  if (value instanceof ParsedCell) return value.cell;
  if (value instanceof Uint8Array) return Buffer.from(value).toString(isUtf8(value) ? 'utf8' : 'base64');
  const json = (item: unknown): string => cellToJson(valueToCell(item));
  if (Array.isArray(value)) return { type: 'json', text: `[${value.map(json).join(',')}]` };
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${json(item)}`);
  return { type: 'json', text: `{${members.join(',')}}` };
}

/** ISO 8601, in seconds. */
function ticksToDuration(ticks: bigint, digits: number): string {
  const seconds = decimalToText(ticks < 0n ? -ticks : ticks, digits);
  return `${ticks < 0n ? '-' : ''}PT${digits > 0 ? seconds.replace(/\.?0+$/, '') : seconds}S`;
}

/** A duration is stored as a bare count of 10^-`durationDigits` seconds. */
export function parquetToCell(value: unknown, element: SchemaElement, durationDigits?: number): Cell {
  if (value === null || value === undefined || Array.isArray(value)) return valueToCell(value);
  if (durationDigits !== undefined && typeof value === 'bigint') return ticksToDuration(value, durationDigits);
  const { type, converted_type: converted, logical_type: logical } = element;
  if (converted === 'DECIMAL') return { type: 'number', text: decimalToText(value, element.scale ?? 0) };
  if (logical?.type === 'TIME')
    return ticksToIso(BigInt(String(value)), DIGITS_OF_UNIT[logical.unit]).replace(/.*T/, '');
  if (logical?.type === 'TIMESTAMP' && logical.isAdjustedToUTC && value instanceof ParsedCell) {
    return { type: 'timestamp', text: value.cell.text.replace(/(?<=\d)$/, 'Z') };
  }
  return valueToCell(type === 'FLOAT' && typeof value === 'number' ? shortestFloat(value) : value);
}
