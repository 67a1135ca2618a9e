import type { OutputStatus } from '../core/publish/deliver.ts';
import { count } from './output.ts';

export const isOwed = (outputs: OutputStatus[]): boolean => outputs.some(({ owed }) => owed !== 0);

function describeOne({ output, owed, error }: OutputStatus): string {
  if (owed === 0) return `Output ${output}: up to date`;
  const behind = `Output ${output}: still owed ${owed === 'all' ? 'all rows' : count(owed, 'change')}`;
  return error ? `${behind}\n  ${error.code}: ${error.message}` : behind;
}

export function describeOutputs(outputs: OutputStatus[]): string {
  const remedy = isOwed(outputs)
    ? ['Nothing is lost: the next run delivers it, and so does a running watch, serve or schedule.']
    : [];
  return [...outputs.map(describeOne), ...remedy].join('\n');
}
