import { type Command, Option } from 'commander';
import type { LearnFlags } from '../actions/learn.ts';
import { examples, jsonOption, pipelineOption, storeOption } from '../options.ts';
import { emptyOption, localeOption } from '../truth-options.ts';

const SOURCES = ['truth', 'fromModel', 'report'];

export function learnCommand(program: Command): void {
  program
    .command('learn')
    .description('teach the local engine from reviews, your own answers or a model, and use what it learns from now on')
    .option('--truth <file>', 'a table of answers as for "eval"; a column FIELD.quote may hold the words that show one')
    .addOption(emptyOption())
    .addOption(localeOption())
    .option('--from-model', "also learn from a model's stored, cited answers")
    .option('--report <file>', 'also write an HTML report')
    .addOption(new Option('--list', 'list the learned versions').conflicts([...SOURCES, 'use']))
    .addOption(new Option('--use <version>', 'go back to a version, or to none').conflicts(SOURCES))
    .addOption(pipelineOption())
    .addOption(storeOption())
    .addOption(jsonOption())
    .option('--no-worker', 'leave the learning to "goldleaf worker" processes')
    .addHelpText(
      'after',
      examples(
        'goldleaf learn && goldleaf reprocess',
        'goldleaf learn --truth answers.xlsx --report learned.html',
        'goldleaf learn --use none',
      ),
    )
    .action(async (flags: LearnFlags) => (await import('../actions/learn.ts')).learn(flags));
}
