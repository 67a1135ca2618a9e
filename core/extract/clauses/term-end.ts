const LENGTH = /^(\d+(?:\.\d+)?) (day|week|month|year)s?$/;
const DAY_MS = 86_400_000;
const LAST_YEAR = 9999;

/** A day that the month lacks, as one month from 31 January, becomes the first of the next: the term covers February. */
function monthsLater(start: Date, months: number): Date {
  const [year, month] = [start.getUTCFullYear(), start.getUTCMonth() + months];
  return new Date(Math.min(Date.UTC(year, month, start.getUTCDate()), Date.UTC(year, month + 1, 1)));
}

/**
 * The two days on which a term can be said to end: the anniversary of its start, and the day before that, which is the
 * last that it covers. `start` is an ISO date and `length` a duration such as "18 months". Empty for a length that no
 * calendar settles, such as business days.
 */
export function termEnds(start: string, length: string): string[] {
  const [, count = '', unit] = LENGTH.exec(length) ?? [];
  const from = new Date(`${start}T00:00:00Z`);
  const inMonths = unit === 'month' || unit === 'year';
  const steps = Number(count) * (unit === 'year' ? 12 : unit === 'week' ? 7 : 1);
  if (!Number.isInteger(steps) || steps === 0) return [];
  const end = inMonths ? monthsLater(from, steps) : new Date(from.getTime() + steps * DAY_MS);
  if (!(end.getUTCFullYear() <= LAST_YEAR)) return [];
  const before = new Date(end.getTime() - DAY_MS);
  const hasNoAnniversary = inMonths && end.getUTCDate() !== from.getUTCDate();
  return (hasNoAnniversary ? [before] : [end, before]).map((date) => date.toISOString().slice(0, 10));
}
