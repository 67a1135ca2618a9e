import type { Command } from 'commander';
import { examples, fraction, positiveInteger } from '../options.ts';
import type { ClassifyFlags } from '../row-options.ts';
import { columnName, withLabelOptions, withRowEngineOptions } from '../row-options.ts';

export function classifyCommand(program: Command): void {
  const command = withLabelOptions(program.command('classify'))
    .description('give each row of a table a label, a confidence and an error')
    .argument('<table>', 'CSV, TSV, JSON Lines, Parquet or xlsx; "-" streams JSON Lines from standard input')
    .option('--multilabel', 'give every label that fits, as a list')
    .option('--min-confidence <p>', 'give null in place of a label that is less sure', fraction)
    .option(
      '--top-k <k>',
      'how many labels a model is shown for each text (default: all, or 30 of many)',
      positiveInteger,
    )
    .option('--out <file>', 'the extension chooses the format, .delta too (default: standard output)')
    .option('--output-col <column>', 'the new column of labels (default: label)', columnName)
    .option('--error-col <column>', 'the new column of errors (default: error)', columnName);
  withRowEngineOptions(command)
    .option('--no-worker', 'leave the classifying to "goldleaf worker" processes')
    .addHelpText(
      'after',
      examples(
        'goldleaf classify tickets.csv --input-col text --labels billing,delivery,login --out labelled.csv',
        'goldleaf classify firms.parquet --input-col activity --labels industries.csv --model gpt-4o-mini --out coded.parquet',
        'tail -f reviews.jsonl | goldleaf classify - --input-col body --labels positive,negative',
      ),
    )
    .action(async (table: string, flags: ClassifyFlags) =>
      table === '-'
        ? (await import('../actions/classify-stream.ts')).classifyStream(flags)
        : (await import('../actions/classify.ts')).classify(table, flags),
    );
}
