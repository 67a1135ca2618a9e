import type { Cell } from '../cell.ts';

const MS_PER_DAY = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH_DAY = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel counts a 29 February 1900, which did not exist. */
const FALSE_LEAP_DAY = 60;
const LAST_DAY = 2_958_465;

/** The formats that a workbook may use by number alone (ECMA-376, 18.8.30). */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  [1, '0'],
  [2, '0.00'],
  [3, '#,##0'],
  [4, '#,##0.00'],
  [9, '0%'],
  [10, '0.00%'],
  [11, '0.00E+00'],
  [12, '# ?/?'],
  [13, '# ??/??'],
  [14, 'yyyy-mm-dd'],
  [15, 'd-mmm-yy'],
  [16, 'd-mmm'],
  [17, 'mmm-yy'],
  [18, 'h:mm AM/PM'],
  [19, 'h:mm:ss AM/PM'],
  [20, 'h:mm'],
  [21, 'h:mm:ss'],
  [22, 'yyyy-mm-dd h:mm'],
  [37, '#,##0 ;(#,##0)'],
  [38, '#,##0 ;[Red](#,##0)'],
  [39, '#,##0.00;(#,##0.00)'],
  [40, '#,##0.00;[Red](#,##0.00)'],
  [45, 'mm:ss'],
  [46, '[h]:mm:ss'],
  [47, 'mm:ss.0'],
  [48, '##0.0E+0'],
  [49, '@'],
]);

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
export function storedNumberToCell(value: string, format: string, date1904: boolean): Cell {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  const text = /^-?[1-9]\d*$/.test(value) ? value : String(number);
  if (format === 'General') return { type: 'number', text };
  const excel = { value, format };
  if (/^00+$/.test(format) && /^\d+$/.test(text))
    return { type: 'text', text: text.padStart(format.length, '0'), excel };

  const isDuration = /\[(h+|m+|s+)\]/i.test(format);
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  const hasTime = /[hs]/i.test(codes);
  const hasDate = /[dy]/i.test(codes) || (!hasTime && /m/i.test(codes));
  if (isDuration || !(hasTime || hasDate) || number < 0 || number > LAST_DAY) return { type: 'number', text, excel };
  if (!hasDate && number < 1) return { type: 'text', text: dayToIso(number).slice(11), excel };
  const day = date1904 ? number + DAYS_FROM_1900_TO_1904 : number;
  const isDay = !hasTime && Number.isInteger(day);
  const iso = dayToIso(day);
  return {
    type: isDay ? 'date' : 'timestamp',
    text: isDay ? iso.slice(0, 10) : iso,
    excel: { value: String(day), format },
  };
}
