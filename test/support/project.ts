import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { isAlive } from '../../client/embedded/process-mark.ts';
import { lastServer, stopServer } from '../../client/embedded/server.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { goldleaf, scratchFolder, startGoldleaf } from './cli.ts';

/** One type, so that no embedding model has to load. */
export const DEALS = `name: deals
types:
  deal:
    fields:
      effective_date: { type: date, description: The day on which the agreement takes effect. }
`;

export const dealPdf = (day: number) =>
  makePdf([
    { title: 'SERVICES AGREEMENT' },
    `This Agreement is effective as of March ${day}, 2024, between Larkfield Tools, Inc. and Osprey Yard LLC.`,
  ]);

export const eventually = <T>(check: () => T | Promise<T>, timeout = 90_000) =>
  vi.waitFor(check, { timeout, interval: 50 });

export const jsonLines = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const computed = ({ stages }: { stages: Record<string, { computed: number }> }) =>
  Object.values(stages).map((stage) => stage.computed);

/** A user's working folder. Whatever a test leaves running in it is ended. */
export function project(env: Record<string, string> = {}) {
  const cwd = scratchFolder();
  const path = (name: string) => join(cwd, name);
  const server = () => lastServer(path('.goldleaf/temporal'));
  const started: ReturnType<typeof startGoldleaf>[] = [];
  onTestFinished(async () => {
    await Promise.all(started.map((command) => command.stop('SIGKILL')));
    const left = await server();
    if (left) await stopServer(left);
  });
  const run = (args: string[], more = {}) => goldleaf(args, { cwd, env: { ...env, ...more } });
  return {
    path,
    server,
    run,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    write(name: string, data: string | Uint8Array) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), data);
    },
    records: (out = 'gold') => jsonLines(readFileSync(path(`${out}/documents.jsonl`), 'utf8')),
    async json(args: string[], status = 0, more = {}) {
      const result = await run([...args, '--json'], more);
      expect(result.status, result.stderr).toBe(status);
      return JSON.parse(result.stdout);
    },
    start(args: string[], more = {}, folder = '') {
      const command = startGoldleaf(args, { cwd: path(folder), env: { ...env, ...more } });
      started.push(command);
      return command;
    },
    async serverIsRunning() {
      const last = await server();
      return last !== undefined && isAlive(last.process);
    },
  };
}
