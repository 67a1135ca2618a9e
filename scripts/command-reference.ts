// Makes docs/commands.md from the commands' own help.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { createProgram } from '../cli/program.ts';
import { packagePath } from '../core/util/paths.ts';

export const REFERENCE_PATH = packagePath('docs/commands.md');
const WIDTH = 116;

function sections(command: Command, name: string): string[] {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text), getOutHelpWidth: () => WIDTH }).outputHelp();
  const own = `## ${name}\n\n\`\`\`\n${help.trim()}\n\`\`\`\n`;
  return [own, ...command.commands.flatMap((inner) => sections(inner, `${name} ${inner.name()}`))];
}

export const commandReference = (): string =>
  ['# Commands\n', '`npm run docs` makes this page from `--help`.\n', ...sections(createProgram(), 'goldleaf')].join(
    '\n',
  );

if (process.argv[1] === fileURLToPath(import.meta.url)) await writeFile(REFERENCE_PATH, commandReference());
