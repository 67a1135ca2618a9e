import type { JsonValue } from '../document/results.ts';
import { percent } from '../report/format.ts';
import type { Evaluation } from './evaluate.ts';
import type { MinimumResult } from './minimums.ts';
import type { Tally } from './scores.ts';

export function showValue(value: JsonValue): string {
  if (value === null) return 'none';
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return value.join('; ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export const showRate = (rate: number | null | undefined): string => (typeof rate === 'number' ? percent(rate) : '');

export const showCounts = ({ right, checked }: Tally): string => (checked === 0 ? '' : `${right} of ${checked}`);

/** A change of accuracy in percentage points; empty when there is none. */
export const showChange = (change: number | undefined): string =>
  change ? `${change > 0 ? '+' : '−'}${Math.abs(change * 100).toFixed(1)}` : '';

export const describeMinimum = ({ name, min, accuracy, met }: MinimumResult): string =>
  `${name}: ${percent(accuracy)} ${met ? 'meets' : 'is below'} the minimum of ${percent(min)}`;

export function describePrevious({ engine, compared, fixed, broken }: NonNullable<Evaluation['previous']>): string {
  const version = engine === null ? '' : ` (engine ${engine})`;
  return `Of ${compared} answers checked against the previous version${version} too, ${fixed.length} fixed and ${broken.length} broken.`;
}
