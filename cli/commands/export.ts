import { type Command, Option } from 'commander';
import type { ExportFlags } from '../actions/export.ts';
import { examples, jsonOption, outOption, pipelineOption, storeOption } from '../options.ts';

export function exportCommand(program: Command): void {
  program
    .command('export')
    .description('write the tables from the store, computing nothing')
    .addOption(
      new Option('--layer <layer>', 'the files, their parsed elements, or their fields')
        .choices(['bronze', 'silver', 'gold'])
        .default('gold'),
    )
    .addOption(new Option('--format <format>', 'default: csv and parquet').choices(['csv', 'parquet', 'jsonl', 'xlsx']))
    .addOption(
      new Option(
        '--only <rows>',
        'leave out the documents that failed, need review, or are out of date or missing',
      ).choices(['trusted']),
    )
    .option('--all-versions', 'also list the earlier versions of files that have changed')
    .addOption(outOption())
    .addOption(pipelineOption())
    .addOption(storeOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'goldleaf export --format parquet --out tables',
        'goldleaf export --only trusted --format xlsx',
        'goldleaf export --layer silver',
      ),
    )
    .action(async (flags: ExportFlags) => (await import('../actions/export.ts')).exportTables(flags));
}
