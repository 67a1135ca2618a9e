import type { Command } from 'commander';
import type { InitFlags } from '../actions/init.ts';
import { examples } from '../options.ts';

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a commented pipeline file to edit')
    .option('--pipeline <file>', 'the file to write', 'goldleaf.yaml')
    .addHelpText('after', examples('goldleaf init'))
    .action(async (flags: InitFlags) => (await import('../actions/init.ts')).init(flags));
}
