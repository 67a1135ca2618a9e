import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { replaceFile } from '../../core/util/atomic-file.ts';
import { download } from '../../core/util/download.ts';
import { cachePath, packagePath } from '../../core/util/paths.ts';
import { pipInstall } from '../support/programs.ts';
import { eventually } from '../support/project.ts';

const MODEL = 'HuggingFaceTB/SmolLM2-135M-Instruct';
const BUILD = '9222';

/** $LLAMA_SERVER, or else conda-forge's build. */
function serverProgram() {
  if (process.env.LLAMA_SERVER) return process.env.LLAMA_SERVER;
  const prefix = cachePath('test-tools', `llama.cpp-${BUILD}`);
  const program = join(prefix, 'bin/llama-server');
  const create = ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '--channel', 'conda-forge'];
  if (!existsSync(program)) execFileSync('micromamba', [...create, `llama.cpp=${BUILD}=cpu*`], { stdio: 'inherit' });
  return program;
}

async function modelFile() {
  const folder = cachePath('test-tools', MODEL);
  const path = join(folder, 'model.gguf');
  if (existsSync(path)) return path;
  for (const file of ['config.json', 'tokenizer.json', 'tokenizer_config.json', 'model.safetensors']) {
    const url = `https://huggingface.co/${MODEL}/resolve/main/${file}`;
    await download({ url, path: join(folder, file), what: MODEL, remedy: `copy the file into "${folder}"` });
  }
  const env = { ...process.env, PYTHONPATH: pipInstall('gguf==0.19.0') };
  await replaceFile(path, async (draft) => {
    execFileSync('python3', [packagePath('test/llama/to_gguf.py'), folder, draft], { env });
  });
  return path;
}

/** Serves a 135M-parameter model on loopback until the running test ends, and gives its base URL. */
export async function startLlama(contextTokens: number) {
  const place = ['--host', '127.0.0.1', '--port', '0'];
  // On busy cores, llama.cpp's threads spend their time waiting for each other.
  const size = ['--ctx-size', `${contextTokens}`, '--parallel', '1', '--threads', '1'];
  const server = spawn(serverProgram(), ['--model', await modelFile(), ...place, ...size]);
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  const ended = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await ended;
  });
  const listening = /listening on (http:\S+)/;
  await eventually(() => expect(log).toMatch(listening));
  return `${listening.exec(log)?.[1]}/v1`;
}
