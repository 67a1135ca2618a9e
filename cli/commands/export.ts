import { type Command, Option } from 'commander';
import { type CommonFlags, examples, jsonOption, outOption, pipelineOption, storeOption } from '../options.ts';

export interface ExportFlags extends CommonFlags {
  out: string;
  layer: 'bronze' | 'silver' | 'gold';
  format?: 'csv' | 'parquet' | 'jsonl';
  allVersions?: boolean;
}

export function exportCommand(program: Command): void {
  program
    .command('export')
    .description('write the tables from the store, computing nothing')
    .addOption(
      new Option('--layer <layer>', 'the files, their parsed elements, or their fields')
        .choices(['bronze', 'silver', 'gold'])
        .default('gold'),
    )
    .addOption(new Option('--format <format>', 'default: csv and parquet').choices(['csv', 'parquet', 'jsonl']))
    .option('--all-versions', 'also list the earlier versions of files that have changed')
    .addOption(outOption())
    .addOption(pipelineOption())
    .addOption(storeOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf export --format parquet --out tables', 'goldleaf export --layer silver'))
    .action(async (flags: ExportFlags) => (await import('../actions/export.ts')).exportTables(flags));
}
