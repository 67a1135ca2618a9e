import type { Command } from 'commander';
import type { Minimum } from '../../core/evaluate/minimums.ts';
import type { EvalFlags } from '../actions/eval.ts';
import { examples, fraction, jsonOption, pipelineOption, storeOption } from '../options.ts';
import { emptyOption, localeOption } from '../truth-options.ts';

function addMinimum(text: string, earlier: Minimum[] = []): Minimum[] {
  const split = text.lastIndexOf('=');
  return [...earlier, { name: split < 0 ? 'overall' : text.slice(0, split), min: fraction(text.slice(split + 1)) }];
}

export function evalCommand(program: Command): void {
  program
    .command('eval')
    .description("score the stored results against your own answers, or against reviewers' corrections")
    .option('--truth <file>', 'a table with a file column, a type column and a column for each field')
    .addOption(emptyOption())
    .addOption(localeOption())
    .option('--no-reviews', "leave out reviewers' corrections")
    .option('--include-learned', 'also score the documents that were learned from')
    .option(
      '--min <[name=]rate>',
      'exit with 1 below this accuracy: overall, or of type, fields or one field',
      addMinimum,
    )
    .option('--report <file>', 'also write an HTML report')
    .addOption(pipelineOption())
    .addOption(storeOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'goldleaf eval --truth answers.xlsx --report eval.html',
        'goldleaf eval --truth answers.csv --min type=0.95 --min fields=0.8',
      ),
    )
    .action(async (flags: EvalFlags) => (await import('../actions/eval.ts')).evaluateStored(flags));
}
