/** How a sum of money stands to the others of its document. */
export type SumRole =
  | 'sum'
  | 'largerPart'
  | 'smallerPart'
  | 'withTax'
  | 'taxed'
  | 'tax'
  | 'runningSum'
  | 'largest'
  | 'netOfLargest'
  | 'restOfLargest'
  | 'rounded';

/** Every pair of distinct sums is tried, so only the last of a long list are. */
const MOST_SUMS = 150;
const LONGEST_RUN = 60;
const [LEAST_RATE, MOST_RATE] = [1, 28];
const ROUNDING_CENTS = 4;

const toCents = (sum: number): number => Math.round(Math.abs(sum) * 100);

/** Sums that equal a run of those before them, as a total equals its column's. */
function runningSums(column: number[]): number[] {
  return column.filter((sum, at) => {
    let run = 0;
    for (let back = 1; back <= Math.min(at, LONGEST_RUN) && run < sum; back++) {
      run += column[at - back] ?? 0;
      if (run === sum && back > 1) return true;
    }
    return false;
  });
}

/** `columns` are the sums that stand under each other, from the top. `rates` are the percentages that are printed. */
export function findSumRoles(columns: number[][], rates: number[]): (sum: number) => SumRole[] {
  const inCents = columns.map((column) => column.map(toCents));
  const all = new Set(inCents.flat().filter((cents) => cents > 0));
  const roles = new Map<number, Set<SumRole>>();
  const add = (cents: number, role: SumRole): void =>
    void roles.set(cents, (roles.get(cents) ?? new Set<SumRole>()).add(role));
  const tried = [...all].slice(-MOST_SUMS);
  const taxRates = rates.filter((rate) => rate >= LEAST_RATE && rate <= MOST_RATE);
  const largest = [...all].reduce((a, b) => Math.max(a, b), -1);
  for (const large of tried) {
    for (const small of tried.filter((each) => each < large)) {
      if (large % 5 === 0 && large - small <= ROUNDING_CENTS) add(large, 'rounded');
      if (small % 5 === 0 && large - small <= ROUNDING_CENTS) add(small, 'rounded');
      if (!all.has(large + small)) continue;
      if (large + small === largest && 100 * small <= MOST_RATE * large) {
        add(large, 'netOfLargest');
        add(small, 'restOfLargest');
      }
      const isTax = taxRates.some((rate) => Math.abs((large * rate) / 100 - small) <= 2);
      add(large + small, isTax ? 'withTax' : 'sum');
      add(large, isTax ? 'taxed' : 'largerPart');
      add(small, isTax ? 'tax' : 'smallerPart');
    }
  }
  for (const sum of inCents.flatMap(runningSums)) add(sum, 'runningSum');
  add(largest, 'largest');
  return (sum) => [...(roles.get(toCents(sum)) ?? [])];
}
