import type { Command } from 'commander';
import { type CommonFlags, examples, jsonOption, pipelineOption, storeOption } from '../options.ts';

export function statusCommand(program: Command): void {
  program
    .command('status')
    .description('show the counts, the failures and the spend')
    .addOption(pipelineOption())
    .addOption(storeOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf status --json'))
    .action(async (flags: CommonFlags) => (await import('../actions/status.ts')).status(flags));
}
