import type { Command } from 'commander';
import type { ForgetFlags } from '../actions/forget.ts';
import { examples, jsonOption, pipelineOption, storeOption } from '../options.ts';

export function forgetCommand(program: Command): void {
  program
    .command('forget')
    .description('erase documents from the store, with all that was derived from them; the source files stay')
    .argument('<path...>', 'files, folders or s3:// prefixes, which need not exist any more')
    .option('--out <dir>', 'where the tables are written again (default: where they were last written)')
    .addOption(pipelineOption())
    .addOption(storeOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf forget inbox/acme.pdf'))
    .action(async (paths: string[], flags: ForgetFlags) => (await import('../actions/forget.ts')).forget(paths, flags));
}
