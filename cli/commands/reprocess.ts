import { type Command, Option } from 'commander';
import type { ReprocessFlags } from '../actions/reprocess.ts';
import { examples, jsonOption, withBatchOptions } from '../options.ts';

export const withStoredOptions = (command: Command): Command =>
  command
    .option('--failed', 'only failed and partial documents')
    .option('--type <type>', 'only documents of this type, or "unclassified"')
    .addOption(
      new Option('--force <stage>', 'compute this stage again, past stored results and model replies').choices([
        'parse',
        'classify',
        'extract',
      ]),
    );

export function reprocessCommand(program: Command): void {
  withStoredOptions(withBatchOptions(program.command('reprocess')))
    .description('bring stored documents up to date from bronze, without their sources')
    .option('--verify', 'read every stored object of each document, and rebuild or name the damaged ones')
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf reprocess', 'goldleaf reprocess --type hosting_agreement --force extract'))
    .action(async (flags: ReprocessFlags) => (await import('../actions/reprocess.ts')).reprocess(flags));
}
