import { isDeepStrictEqual } from 'node:util';
import { Environment } from '@marcbachmann/cel-js';

/** Numbers that differ by no more than this are equal. */
const HALF_A_CENT = 0.005;
/** What sums of doubles are off by. */
const ROUNDING_ERROR = 1e-9;
export const TIMESTAMP = 'google.protobuf.Timestamp';

type Numeric = number | bigint;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Makes the expression's outcome unknown, as null does in SQL. */
function present<T>(value: T | null): T {
  if (value === null) throw new Error('a value is absent');
  return value;
}

/** Absent items are left out, but a list of nothing else has no sum. */
function sum(items: (Numeric | null)[]): number {
  const numbers = items.filter((item) => item !== null);
  if (items.length > 0) present(numbers[0] ?? null);
  return numbers.reduce<number>((total, item) => total + Number(item), 0);
}

/** Negative, zero or positive; NaN for things that differ and have no order. */
function compare(left: unknown, right: unknown): number {
  const [a, b] = [present(left), present(right)];
  if (typeof a === 'number' || typeof a === 'bigint') {
    const difference = Number(a) - Number(b);
    return Math.abs(difference) <= HALF_A_CENT + ROUNDING_ERROR ? 0 : difference;
  }
  if (a instanceof Date || b instanceof Date) return Number(new Date(a as Date)) - Number(new Date(b as Date));
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : Number(a > b);
  return isDeepStrictEqual(a, b) ? 0 : Number(a) - Number(b);
}

let shared: Environment | undefined;

/** CEL, in which whole numbers and fractions mix, a date compares with its text, and lists have sums. */
export function baseEnvironment(): Environment {
  if (shared) return shared;
  const cel = new Environment({ homogeneousAggregateLiterals: false });
  for (const [operator, apply] of Object.entries(ARITHMETIC)) {
    const mixed = (a: Numeric, b: Numeric): number => apply(Number(a), Number(b));
    cel
      .registerOperator(`double ${operator} int: double`, mixed)
      .registerOperator(`int ${operator} double: double`, mixed);
  }
  cel.registerOperator('double % int: double', (a: number, b: bigint) => a % Number(b));
  cel.registerFunction('sum(list): double', sum).registerFunction('list.sum(): double', sum);
  cel.registerFunction('abs(dyn): double', (value: Numeric | null) => Math.abs(Number(present(value))));
  cel.registerFunction('compare(dyn, dyn): double', compare);
  cel.registerFunction('isIn(dyn, dyn): bool', (value: unknown, within: object | null) =>
    (Array.isArray(within) ? within : Object.keys(present(within))).some(
      (item) => item !== null && compare(value, item) === 0,
    ),
  );
  // These are never called, since `compare` stands in for them. They tell the type checker what may be compared.
  const comparable: [string, string][] = [
    [TIMESTAMP, 'string'],
    ['string', TIMESTAMP],
  ];
  const never = (): boolean => false;
  for (const [left, right] of comparable) {
    for (const operator of ['<', '<=', '>', '>=']) cel.registerOperator(`${left} ${operator} ${right}`, never);
  }
  cel.registerOperator(`${TIMESTAMP} == string`, never).registerOperator('double == int', never);
  cel.registerOperator('double in list<int>', never);
  shared = cel;
  return cel;
}
