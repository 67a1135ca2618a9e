// How `eval` and `learn` are told to read a truth table.
import { InvalidArgumentError, Option } from 'commander';
import type { CommonFlags } from './options.ts';

export interface TruthFlags extends CommonFlags {
  truth?: string;
  empty: 'skip' | 'none';
  locale?: string;
  report?: string;
}

function localeTag(text: string): string {
  try {
    return new Intl.Locale(text.replaceAll('_', '-')).toString();
  } catch {
    throw new InvalidArgumentError('Give a language and a region, such as en-GB.');
  }
}

export const emptyOption = (): Option =>
  new Option('--empty <meaning>', 'an empty cell is not checked (skip), or says that there is no value (none)')
    .choices(['skip', 'none'])
    .default('skip');

export const localeOption = (): Option =>
  new Option('--locale <tag>', "how the table writes dates and numbers (default: the pipeline's)").argParser(localeTag);
