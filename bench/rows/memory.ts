import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { goldleaf, inEmptyFolder } from '../command.ts';

const LINES_AT_A_TIME = 10_000;

/** Every text is different, which is the hard case: each must be told from all the others. */
function* tableOf(rows: number): Generator<string> {
  yield 'id,text\n';
  const line = (id: number): string => `${id},Order ${id} has not arrived and the carrier does not answer\n`;
  for (let start = 0; start < rows; start += LINES_AT_A_TIME)
    yield Array.from({ length: LINES_AT_A_TIME }, (_, index) => line(start + index)).join('');
}

/** The local model would need a quarter of an hour for a million texts, so this endpoint gives short vectors at once. */
async function startEmbeddings(): Promise<Server> {
  const server = createServer(async (request, response) => {
    const { input } = z.object({ input: z.array(z.string()) }).parse(await json(request));
    const data = input.map((text) => ({
      embedding: [1, text.length % 7, text.charCodeAt(0) % 5, text.charCodeAt(6) % 3 || 0],
    }));
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ data }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** The most memory, in MB, that the command and its Temporal server together hold for a table of so many rows. */
export function measureMemory(rows: number): Promise<number> {
  return inEmptyFolder(async (cwd) => {
    await writeFile(join(cwd, 'rows.csv'), tableOf(rows));
    const endpoint = await startEmbeddings();
    const env = {
      OPENAI_BASE_URL: `http://127.0.0.1:${(endpoint.address() as AddressInfo).port}/v1`,
      OPENAI_API_KEY: 'none',
    };
    const table = ['rows.csv', '--input-col', 'text', '--out', 'out.csv'];
    const labels = ['--labels', 'billing,delivery,login', '--embedding-model', 'openai:bench'];
    return (await goldleaf(['classify', ...table, ...labels], { cwd, env }).finally(() => endpoint.close())).peakMb;
  });
}
