import { InvalidArgumentError, Option } from 'commander';
import { positiveInteger } from './options.ts';

// The flags' values have the names of `Budget` in core/models/admission.ts.

function positiveAmount(text: string): number {
  const amount = /^\$?\d*\.?\d+$/.test(text) ? Number(text.replace('$', '')) : 0;
  if (amount === 0) throw new InvalidArgumentError('Give an amount above 0, such as 2.50.');
  return amount;
}

export const maxCostOption = (): Option =>
  new Option('--max-cost <amount>', "stop before model calls cost more, at the pipeline file's prices").argParser(
    positiveAmount,
  );

export const maxTokensOption = (): Option =>
  new Option('--max-tokens <count>', 'stop before model calls take more tokens, input and output together').argParser(
    positiveInteger,
  );
