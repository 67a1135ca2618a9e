import type { Command } from 'commander';
import { type CommonFlags, examples, jsonOption, storeOption } from '../options.ts';

const actions = (): Promise<typeof import('../actions/models.ts')> => import('../actions/models.ts');

export function modelsCommand(program: Command): void {
  const models = program
    .command('models')
    .description('list and show the trained classifiers')
    .addHelpText('after', examples('goldleaf models list', 'goldleaf models show topics@2'));
  const subcommand = (name: string, description: string, example: string): Command =>
    models
      .command(name)
      .description(description)
      .addOption(storeOption())
      .addOption(jsonOption())
      .addHelpText('after', examples(example));

  subcommand('list', 'list every version, with its metrics', 'goldleaf models list')
    .argument('[name]', 'only the versions of this name')
    .action(async (name: string | undefined, flags: CommonFlags) => (await actions()).listModels(name, flags));
  subcommand('show', "show a version's data, parameters, metrics and labels", 'goldleaf models show topics@2')
    .argument('<name[@version]>', 'without a version, the latest')
    .action(async (reference: string, flags: CommonFlags) => (await actions()).showModel(reference, flags));
}
