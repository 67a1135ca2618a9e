import { type Command, Option } from 'commander';
import type { ParseFlags } from '../actions/parse.ts';
import { examples, pipelineOption } from '../options.ts';

export function parseCommand(program: Command): void {
  program
    .command('parse')
    .description('print what one document holds, in reading order; nothing is stored')
    .argument('<file>', 'a PDF, an image, an Office file, a mail or a text, or - for standard input')
    .addOption(new Option('--format <format>', 'what to print').choices(['json', 'markdown', 'text']).default('json'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--password <password>', 'opens a locked PDF ($GOLDLEAF_PDF_PASSWORD keeps it off the command line)')
    .option('--ocr <when>', "auto, pictures, always or never (default: the pipeline file's parse.ocr)")
    .option('--ocr-languages <codes>', "such as fra,eng (default: the pipeline file's parse.ocr_languages)")
    .option('--ocr-engine <name>', "tesseract or paddle (default: the pipeline file's parse.ocr_engine)")
    .option(
      '--ocr-model <name>',
      "for paddle: a model on the hub, or a folder (default: the pipeline file's parse.ocr_model)",
    )
    .addOption(pipelineOption())
    .addHelpText('after', examples('goldleaf parse lease.pdf --format markdown'))
    .action(async (file: string, flags: ParseFlags) => (await import('../actions/parse.ts')).parse(file, flags));
}
