import { type Command, InvalidArgumentError, Option } from 'commander';
import { examples, jsonOption, storeOption } from '../options.ts';
import { columnName } from '../row-options.ts';
import type { TrainFlags } from '../training-input.ts';

/** `@` stands before a version, and MLflow refuses `/` and `:`. */
function classifierName(text: string): string {
  if (/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._ -]{0,99}$/u.test(text) && !text.endsWith(' ')) return text;
  throw new InvalidArgumentError('Use up to 100 letters, digits, spaces, ".", "_" and "-", as in ticket-topics.');
}

function seed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number of up to nine digits.');
  return Number(text);
}

export function trainCommand(program: Command): void {
  program
    .command('train')
    .description('train a classifier on labelled rows or documents, test it, and register it')
    .argument('[table]', 'CSV, TSV, JSON Lines, Parquet or xlsx')
    .requiredOption('--name <name>', 'each training adds a version under this name', classifierName)
    .option('--input-col <column>', 'the column that holds the texts', columnName)
    .option('--label-col <column>', 'the column that holds their labels', columnName)
    .addOption(
      new Option(
        '--from-documents',
        "learn a pipeline's types from those that reviewers and models have given",
      ).conflicts(['inputCol', 'labelCol', 'test']),
    )
    .option('--labels <labels>', 'keep only these: a,b,c, or a file of labels with optional descriptions')
    .option('--test <table>', 'test on this table, which has the same columns (default: a fifth of the rows)')
    .option('--seed <number>', 'decides the split and the folds', seed, 1)
    .option('--embedding-model <name>', 'an ONNX model: owner/name on Hugging Face, or a folder')
    .option('--report <file>', 'also write an HTML report')
    .option('--pipeline <file>', 'whose documents to learn from (default: goldleaf.yaml, else the one in the store)')
    .addOption(storeOption())
    .addOption(jsonOption())
    .option('--no-worker', 'leave the training to "goldleaf worker" processes')
    .addHelpText(
      'after',
      `\nWith MLFLOW_TRACKING_URI set, the training is logged to MLflow too.\n${examples(
        'goldleaf train tickets.csv --input-col text --label-col topic --name topics --report topics.html',
        'goldleaf train --from-documents --name contract-types',
      )}`,
    )
    .action(async (table: string | undefined, flags: TrainFlags) =>
      (await import('../actions/train.ts')).train(table, flags),
    );
}
