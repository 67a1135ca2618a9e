import type { Command } from 'commander';
import type { PlanFlags } from '../actions/plan.ts';
import { examples, jsonOption, outOption, withPipelineOptions } from '../options.ts';
import { withStoredOptions } from './reprocess.ts';

export function planCommand(program: Command): void {
  withStoredOptions(withPipelineOptions(program.command('plan')))
    .description('show what "run" (with sources) or "reprocess" (without) would compute and reuse, and why')
    .argument('[source...]', 'files, folders or s3:// prefixes')
    .addOption(outOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf plan inbox', 'goldleaf plan --model gpt-4o-mini'))
    .action(async (sources: string[], flags: PlanFlags) => (await import('../actions/plan.ts')).plan(sources, flags));
}
