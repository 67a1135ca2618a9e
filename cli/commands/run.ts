import type { Command } from 'commander';
import { type BatchFlags, examples, jsonOption, withBatchOptions } from '../options.ts';

export function runCommand(program: Command): void {
  withBatchOptions(program.command('run'))
    .description('process files, folders or s3:// prefixes, and write the tables')
    .argument('<source...>', 'PDFs, images, folders or s3://bucket/prefix')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('goldleaf run inbox', 'goldleaf run s3://docs/2026 --model gpt-4o-mini --out tables'),
    )
    .action(async (sources: string[], flags: BatchFlags) => (await import('../actions/run.ts')).run(sources, flags));
}
