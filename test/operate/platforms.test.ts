import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isAlive, markOf } from '../../client/embedded/process-mark.ts';
import { killServer } from '../../client/embedded/server.ts';
import { writeFileAtomic } from '../../core/util/atomic-file.ts';
import { scratchFolder } from '../support/cli.ts';

vi.mock('node:fs/promises', { spy: true });

function pretend(platform: string) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
}

test("off Linux too, another program that has the server's old id is neither trusted nor ended", async () => {
  pretend('darwin');
  const child = spawn('sleep', ['60']);
  onTestFinished(() => void child.kill());
  const mark = markOf(child.pid as number);
  for (const started of ['', 'Thu Jan  1 00:00:00 1970']) {
    expect(isAlive({ ...mark, started })).toBe(false);
    killServer({ folder: '', process: { ...mark, started }, port: 0, uiPort: 0 });
  }
  expect(isAlive(mark)).toBe(true);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  expect(isAlive(mark)).toBe(false);
});

test('on Windows, a file that a virus scanner holds for a moment is still replaced', async () => {
  pretend('win32');
  const held = Object.assign(new Error('held'), { code: 'EPERM' });
  vi.mocked(rename).mockRejectedValueOnce(held).mockRejectedValueOnce(held);
  const path = join(scratchFolder(), 'table.csv');
  await writeFileAtomic(path, 'rows');
  expect(readFileSync(path, 'utf8')).toBe('rows');
});
