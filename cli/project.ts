import { join, relative } from 'node:path';
import type { Command } from 'commander';
import { projectRoot } from '../core/util/project.ts';
import { DEFAULT_OUT } from './options.ts';
import { note } from './output.ts';

/** Before any command: the tables go to the project's folder, and a project that was moved keeps its rows. */
export async function enterProject(command: Command): Promise<void> {
  if (command.getOptionValueSource('out') === 'default' && command.getOptionValue('out') === DEFAULT_OUT) {
    command.setOptionValueWithSource('out', relative('', join(projectRoot(), DEFAULT_OUT)) || '.', 'default');
  }
  if (!command.options.some(({ long }) => long === '--store')) return;
  const [{ connectStore, storeLocation }, { hasMoved }] = await Promise.all([
    import('../core/store/open.ts'),
    import('../core/store/format.ts'),
  ]);
  const store = await connectStore(storeLocation(command.getOptionValue('store')));
  if (!(await hasMoved(store))) return;
  const from = await (await import('../core/catalog/relocate.ts')).followProjectMove(store);
  note(`The project has moved here from ${from}. Its rows and schedules follow.`);
}
