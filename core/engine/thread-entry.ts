import { type Settled, settle } from '../util/errors.ts';
import { type Jobs, jobs } from './jobs.ts';

export default function runJob({ name, input }: { name: keyof Jobs; input: never }): Promise<Settled<unknown>> {
  return settle<unknown>(() => jobs[name](input));
}
