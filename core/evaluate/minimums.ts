import { someOf } from '../report/format.ts';
import { GoldleafError } from '../util/errors.ts';
import type { Scores, Tally } from './scores.ts';

export interface Minimum {
  /** "overall", "type", "fields" or a field's name. */
  name: string;
  min: number;
}

export type MinimumResult = Minimum & { accuracy: number; met: boolean };

/** A minimum on something that was not checked is an error, since it could never fail. */
export function checkMinimums({ overall, type, fields, byField }: Scores, minimums: Minimum[]): MinimumResult[] {
  const named: [string, Tally][] = [
    ...byField.map((one): [string, Tally] => [one.field, one]),
    ...Object.entries({ overall, type, fields }),
  ];
  const tallies = new Map(named.filter(([, { checked }]) => checked > 0));
  return minimums.map(({ name, min }) => {
    const accuracy = tallies.get(name)?.accuracy;
    if (typeof accuracy === 'number') return { name, min, accuracy, met: accuracy >= min };
    const message = `--min names "${name}", for which there are no answers; choose from ${someOf([...tallies.keys()].reverse(), ', ', 20)}`;
    throw new GoldleafError('settings', 'minimum_unchecked', message);
  });
}
