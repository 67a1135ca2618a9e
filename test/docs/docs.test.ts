import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../cli/program.ts';
import { parsePipeline } from '../../core/pipeline/read.ts';
import { packagePath } from '../../core/util/paths.ts';
import { commandReference, REFERENCE_PATH } from '../../scripts/command-reference.ts';

const docs = readdirSync(packagePath('docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)];
const read = (page: string) => readFileSync(packagePath(page), 'utf8');

test('the command reference matches --help (run "npm run docs")', () => {
  expect(readFileSync(REFERENCE_PATH, 'utf8')).toBe(commandReference());
});

test('every link leads to a file, and the README lists every page', () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)]
      .map(([, target]) => join(dirname(page), decodeURI(target)))
      .filter((path) => !existsSync(packagePath(path))),
  );
  expect(broken).toEqual([]);
  expect(docs.filter((name) => !read('README.md').includes(`(docs/${name})`))).toEqual([]);
});

test('every command in the docs uses flags that exist', () => {
  const program = createProgram();
  const calls = pages.flatMap((page) => [...read(page).matchAll(/(?:^|`|\| |npx )goldleaf ([a-z][^`\n|#]*)/gm)]);
  const unknown = calls.flatMap(([, call]) => {
    const words = call.trim().split(/\s+/);
    const outer = program.commands.find((command) => command.name() === words[0]);
    const command = outer?.commands.find((inner) => inner.name() === words[1]) ?? outer;
    if (!command) return [call];
    const flags = words.filter((word) => /^--[a-z-]+$/.test(word) && word !== '--help');
    return flags.filter((flag) => !command.options.some(({ long }) => long === flag)).map((flag) => `${call}: ${flag}`);
  });
  expect(calls.length).toBeGreaterThan(30);
  expect(unknown).toEqual([]);
});

test("the pipeline page's example is a valid pipeline", () => {
  const [, yaml] = /```yaml\n(.*?)```/s.exec(read('docs/pipeline.md')) ?? [];
  expect(Object.keys(parsePipeline(yaml, 'example').types)).toEqual(['lease', 'invoice']);
});
