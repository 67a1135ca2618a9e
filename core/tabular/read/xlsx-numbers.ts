import { getFormatFromId, getFormatInfo, TOKEN_DURATION, tokenize } from 'numfmt';
import type { Cell } from '../cell.ts';

const MS_PER_DAY = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH_DAY = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel counts a 29 February 1900, which did not exist. */
const FALSE_LEAP_DAY = 60;
const LAST_DAY = 2_958_465;

/** A cell style's format, with what it makes of a number. */
export interface NumberFormat {
  code: string;
  shows: 'number' | 'date' | 'time' | 'datetime';
}

/** Excel shows its built-in dates in each reader's own way. Written out, Sweden's are the ISO ones. */
const ISO_DATES_LOCALE = 'sv';
/** The library has none for this one of the Thai calendar's dates. */
const THAI_DATE_ID = 81;

function builtInCode(id: number): string {
  const code = getFormatFromId(id === THAI_DATE_ID ? 14 : id, ISO_DATES_LOCALE);
  return getFormatInfo(code).isDate ? code : getFormatFromId(id);
}

/** A workbook gives a format's code, or only the number of a built-in one, as East Asian dates often are. */
export function numberFormat(id: number, code: string = builtInCode(id)): NumberFormat {
  const { type } = getFormatInfo(code);
  if (type !== 'date' && type !== 'time' && type !== 'datetime') return { code, shows: 'number' };
  return { code, shows: tokenize(code).some((token) => token.type === TOKEN_DURATION) ? 'number' : type };
}

function dayToIso(day: number): string {
  const ms = Math.round((day + (day < FALSE_LEAP_DAY ? 1 : 0) - UNIX_EPOCH_DAY) * MS_PER_DAY);
  return new Date(ms).toISOString().replace(/(\.000)?Z$/, '');
}

/** Excel's number for an ISO date or timestamp, or undefined where it has none. */
export function isoToDay(iso: string): number | undefined {
  const day = Date.parse(iso.includes('T') ? `${iso}Z` : iso) / MS_PER_DAY + UNIX_EPOCH_DAY;
  return day > FALSE_LEAP_DAY && day <= LAST_DAY && dayToIso(day).startsWith(iso) ? day : undefined;
}

/** A workbook stores dates, times and padded codes as numbers: only the format tells them apart. */
export function storedNumberToCell(value: string, { code: format, shows }: NumberFormat, date1904: boolean): Cell {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  const text = /^-?[1-9]\d*$/.test(value) ? value : String(number);
  if (format === 'General') return { type: 'number', text };
  const excel = { value, format };
  if (/^00+$/.test(format) && /^\d+$/.test(text))
    return { type: 'text', text: text.padStart(format.length, '0'), excel };

  if (shows === 'number' || number < 0 || number > LAST_DAY) return { type: 'number', text, excel };
  if (shows === 'time' && number < 1) return { type: 'text', text: dayToIso(number).slice(11), excel };
  const day = date1904 ? number + DAYS_FROM_1900_TO_1904 : number;
  const isDay = shows === 'date' && Number.isInteger(day);
  const iso = dayToIso(day);
  return {
    type: isDay ? 'date' : 'timestamp',
    text: isDay ? iso.slice(0, 10) : iso,
    excel: { value: String(day), format },
  };
}
