import { type Command, InvalidArgumentError, Option } from 'commander';
import type { WatchFlags } from '../options.ts';
import { duration, examples, withBatchOptions } from '../options.ts';

function seconds(text: string): number {
  const ms = duration(/^[\d.]+$/.test(text) ? `${text}s` : text);
  if (ms < 50) throw new InvalidArgumentError('Give at least 50ms.');
  return ms;
}

export const withWatchOptions = (command: Command): Command =>
  withBatchOptions(command)
    .addOption(
      new Option('--poll [every]', 'scan on a timer, for network shares, which give no events')
        .preset('2s')
        .argParser(seconds),
    )
    .addOption(
      new Option('--settle <duration>', 'how long a file must stay unchanged before it is read')
        .argParser(seconds)
        .default(750, '750ms'),
    );

export function watchCommand(program: Command): void {
  withWatchOptions(program.command('watch'))
    .description('process every file that arrives in folders or s3:// prefixes, until stopped')
    .argument('<source...>', 'folders or s3://bucket/prefix')
    .addHelpText('after', examples('goldleaf watch inbox', 'goldleaf watch /mnt/scans --poll 10s'))
    .action(async (sources: string[], flags: WatchFlags) =>
      (await import('../actions/watch.ts')).watch(sources, flags),
    );
}
