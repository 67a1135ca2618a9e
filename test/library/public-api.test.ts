import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../core/util/paths.ts';
import { scratchFolder } from '../support/cli.ts';

/** A user's project that has the package installed. */
function consumer() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packagePath('.'), join(cwd, 'node_modules/goldleaf'));
  writeFileSync(join(cwd, 'package.json'), '{"type": "module"}');
  return cwd;
}

test('the package exports these names and no others', () => {
  const declared = readFileSync(packagePath('dist/index.d.ts'), 'utf8');
  const names = declared.replace(/export (type )?\{|\} from '.*';/g, ' ').match(/[^\s,]+/g);
  expect(names?.sort()).toEqual([
    'Box',
    'Citation',
    'ClassifyOptions',
    'DocumentRecord',
    'ExtractOptions',
    'Extracted',
    'FieldResult',
    'Fields',
    'GoldleafError',
    'ParseOptions',
    'Parsed',
    'RowAnswer',
    'classify',
    'extract',
    'parse',
  ]);
});

test('its types are those that public-api.ts spells out', () => {
  const cwd = consumer();
  copyFileSync(packagePath('test/library/public-api.ts'), join(cwd, 'main.ts'));
  const flags = '--strict --noEmit --skipLibCheck --module nodenext --target es2023 main.ts'.split(' ');
  const { status, stdout } = spawnSync(packagePath('node_modules/.bin/tsc'), flags, { cwd, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test("the manual's first example runs, writes nothing, and lets its process end", () => {
  const cwd = consumer();
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(packagePath('docs/library.md'), 'utf8')) ?? [];
  writeFileSync(join(cwd, 'main.js'), example);
  const { status, stdout, stderr } = spawnSync(process.execPath, ['main.js'], { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  const promised = [...example.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, printed]) => printed);
  expect(stdout.trim().split('\n')).toEqual(promised);
  expect(readdirSync(cwd).sort()).toEqual(['main.js', 'node_modules', 'package.json']);
});
