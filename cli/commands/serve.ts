import { type Command, Option } from 'commander';
import { DEFAULT_REVIEW_PORT } from '../../client/names.ts';
import type { ServeFlags } from '../actions/serve.ts';
import { examples, port, positiveInteger } from '../options.ts';
import { withWatchOptions } from './watch.ts';

export function serveCommand(program: Command): void {
  withWatchOptions(program.command('serve'))
    .description('run Temporal and its UI, a worker and the review page, until stopped')
    .option('--watch <source...>', 'also process every file that arrives in these folders or s3:// prefixes')
    .addOption(
      new Option('--port <port>', "the review page's port; 0 takes a free one")
        .argParser(port)
        .default(DEFAULT_REVIEW_PORT),
    )
    .option('--host <address>', 'where the page listens; any but loopback needs $GOLDLEAF_TOKEN', '127.0.0.1')
    .option('--allow-host <name...>', 'further names by which the page is reached, such as that of a proxy')
    .option('--user-header <name>', 'the header in which a trusted proxy names the reviewer')
    .option('--max-upload <megabytes>', 'the largest file that the page and its API take', positiveInteger, 100)
    .addHelpText('after', examples('goldleaf serve', 'goldleaf serve --port 8080 --watch inbox'))
    .action(async (flags: ServeFlags, command: Command) =>
      (await import('../actions/serve.ts')).serve(flags, command.getOptionValueSource('out') !== 'default'),
    );
}
