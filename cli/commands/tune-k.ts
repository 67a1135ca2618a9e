import { type Command, Option } from 'commander';
import type { TuneFlags } from '../actions/tune-k.ts';
import { examples, positiveInteger } from '../options.ts';
import { columnName, withLabelOptions, withRowEngineOptions } from '../row-options.ts';

const sizes = (text: string): number[] =>
  [...new Set(text.split(',').map((size) => positiveInteger(size.trim())))].sort((a, b) => a - b);

export function tuneKCommand(program: Command): void {
  const command = withLabelOptions(program.command('tune-k'))
    .description('measure recall, accuracy and tokens for each shortlist size, and choose one')
    .argument('<table>', 'rows with their right labels: CSV, TSV, JSON Lines, Parquet or xlsx')
    .option('--label-col <column>', 'the column of right labels', columnName)
    .option('--k <sizes>', 'the sizes to try (default: 5,10,20,30,50,100)', sizes)
    .option('--report <file>', 'write an HTML report with the chart')
    .addOption(
      new Option('--sample <n>', 'measure nothing, and write this many rows to label')
        .argParser(positiveInteger)
        .conflicts('report'),
    )
    .option('--out <file>', 'where the rows of --sample go (default: standard output)');
  withRowEngineOptions(command)
    .addHelpText(
      'after',
      examples(
        'goldleaf tune-k firms.csv --input-col activity --labels industries.csv --sample 200 --out to-label.csv',
        'goldleaf tune-k to-label.csv --input-col activity --label-col label --labels industries.csv --model gpt-4o-mini --report k.html',
      ),
    )
    .action(async (table: string, flags: TuneFlags) => (await import('../actions/tune-k.ts')).tuneK(table, flags));
}
