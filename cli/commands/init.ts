import { type Command, Option } from 'commander';
import { TEMPLATE_NAMES } from '../../core/suggest/template-names.ts';
import type { InitFlags } from '../actions/init.ts';
import { examples, modelOption, positiveInteger } from '../options.ts';

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a commented pipeline file to edit')
    .option('--pipeline <file>', 'the file to write', 'goldleaf.yaml')
    .addOption(new Option('--template <name>', 'start from a ready pipeline').choices(TEMPLATE_NAMES).conflicts('from'))
    .option('--from <sources...>', 'suggest types and fields from a sample of these files, folders or s3:// prefixes')
    .option('--sample <count>', 'with --from, how many documents to read (default: 20)', positiveInteger)
    .addOption(modelOption())
    .addHelpText(
      'after',
      examples(
        'goldleaf init --from inbox',
        'goldleaf init --from inbox --model gpt-4o-mini',
        'goldleaf init --template invoices',
      ),
    )
    .action(async (flags: InitFlags) => (await import('../actions/init.ts')).init(flags));
}
