import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import type { LocalEngine } from '../pipeline/engine.ts';
import { type Settled, unsettle } from '../util/errors.ts';
import { packagePath } from '../util/paths.ts';
import type { Jobs } from './jobs.ts';

type Output<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

// onnxruntime's addon can be loaded by only one thread in a process's life. So there is one engine thread, which is
// never ended; while idle, it does not keep the process alive.
let thread: Piscina | undefined;

/** Runs CPU work off the main thread, where heartbeats and requests must keep flowing. */
export async function inEngineThread<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
): Promise<Output<Name>> {
  thread ??= new Piscina({
    filename: pathToFileURL(packagePath('dist/bundles/engine/thread-entry.js')).href,
    minThreads: 1,
    maxThreads: 1,
    atomics: 'disabled',
  });
  return unsettle((await thread.run({ name, input })) as Settled<Output<Name>>);
}

/** Starts the thread and loads the engine's code ahead of the first document, which reports whatever fails here. */
export const warmEngine = (): void => void inEngineThread('warm', undefined).catch(() => {});

export const localEngine: LocalEngine = {
  rankTypes: async (document, fileName, task) =>
    (await inEngineThread('judgeTypes', { document, fileName, task })).ranking,
  classify: (document, fileName, task) => inEngineThread('classify', { document, fileName, task }),
  extract: (document, task) => inEngineThread('extract', { document, task }),
};
