import type { Command } from 'commander';
import { type BatchFlags, examples, jsonOption, withBatchOptions } from '../options.ts';

export function runCommand(program: Command): void {
  withBatchOptions(program.command('run'))
    .description('process files, folders or s3:// prefixes, and write the tables')
    .argument('<source...>', 'documents, archives, mails, folders or s3://bucket/prefix')
    .option('--prune', 'remove the rows of files that are gone from these sources')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('goldleaf run inbox', 'goldleaf run s3://docs/2026 --model gpt-4o-mini --out tables'),
    )
    .action(async (sources: string[], flags: BatchFlags) => (await import('../actions/run.ts')).run(sources, flags));
}
