import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { goldleaf, startGoldleaf } from '../support/cli.ts';
import { eventually, jsonLines } from '../support/project.ts';

export const PIPELINE = `name: papers
types:
  services_agreement:
    description: One company performs services for another.
    fields:
      effective_date: { type: date, description: The day on which the agreement takes effect. }
      provider: { type: party, description: The company that performs the services. }
      note: { type: string, description: A remark by the filing clerk. }
  lease:
    description: A landlord lets premises to a tenant for rent.
    fields:
      rent: { type: money, description: The monthly rent. }
`;

/** Each day gives other bytes, so that tests on one server share no correction. */
export const agreementBlocks = (day: number) => [
  { title: 'SERVICES AGREEMENT' },
  `This Agreement is effective as of March ${day}, 2024, between Larkfield Tools, Inc. ("Provider") and Osprey Yard LLC ("Customer").`,
  'Provider shall perform the services. The work ends on June 30, 2025. The workshop rent is $1,250 per month.',
];

export const agreement = (day: number) => makePdf(agreementBlocks(day));

/** `goldleaf serve` in a folder of its own. */
export async function served(args: string[] = [], env: Record<string, string> = {}, pipeline = PIPELINE) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'goldleaf-test-')));
  const write = (name: string, data: string | Uint8Array) => writeFileSync(join(cwd, name), data);
  write('goldleaf.yaml', pipeline);
  const command = startGoldleaf(['serve', '--port', '0', ...args], { cwd, env });
  const url = await eventually(() => {
    const [, address = ''] = /Review page: (\S+)/.exec(command.output.stdout) ?? [];
    expect(address, command.output.stderr).not.toBe('');
    return address;
  });

  async function call(path: string, init?: RequestInit) {
    const response = await fetch(`${url}/api/${path}`, init);
    return { status: response.status, body: await response.json() };
  }
  const post = (path: string, body: object) => call(path, { method: 'POST', body: JSON.stringify(body) });
  const send = (name: string, bytes: Uint8Array, more = {}) =>
    call(`documents?${new URLSearchParams({ name, ...more })}`, { method: 'POST', body: Buffer.from(bytes) });

  return {
    ...{ url, call, post, send, write },
    get: async (path: string) => (await call(path)).body,
    upload: async (name: string, bytes: Uint8Array) => (await send(name, bytes, { wait: 'true' })).body,
    change: (id: string, ...changes: object[]) => post(`documents/${id}/review`, { changes }),
    path: (name: string) => join(cwd, name),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    published: (name: string) =>
      jsonLines(readFileSync(join(cwd, 'gold/documents.jsonl'), 'utf8')).find(
        ({ path }) => path === `upload://${name}`,
      ),
    async run(...words: string[]) {
      const result = await goldleaf([...words, '--json'], { cwd });
      expect(result.stdout, result.stderr).not.toBe('');
      return JSON.parse(result.stdout);
    },
    async stop() {
      await command.stop();
      rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export type Served = Awaited<ReturnType<typeof served>>;
