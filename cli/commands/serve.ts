import type { Command } from 'commander';
import { examples } from '../options.ts';
import { type WatchFlags, withWatchOptions } from './watch.ts';

export interface ServeFlags extends WatchFlags {
  watch?: string[];
}

export function serveCommand(program: Command): void {
  withWatchOptions(program.command('serve'))
    .description('run Temporal and its UI, a worker and the review page, until stopped')
    .option('--watch <source...>', 'also process every file that arrives in these folders or s3:// prefixes')
    .addHelpText('after', examples('goldleaf serve --watch inbox'))
    .action(async (flags: ServeFlags, command: Command) =>
      (await import('../actions/serve.ts')).serve(flags, command.getOptionValueSource('out') !== 'default'),
    );
}
