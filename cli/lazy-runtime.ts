import type { Runtime, RuntimeOptions } from '../worker/runtime.ts';

type UseRuntime = <T>(work: (runtime: Runtime) => Promise<T>) => Promise<T>;

/** Runs `work`, and starts Temporal and the workers only if it turns out to need them. */
export async function withLazyRuntime<T>(options: RuntimeOptions, work: (use: UseRuntime) => Promise<T>): Promise<T> {
  let started: Promise<Runtime> | undefined;
  try {
    return await work(async (task) => {
      started ??= import('../worker/runtime.ts').then(({ startRuntime }) => startRuntime(options));
      return task(await started);
    });
  } finally {
    await started?.then(
      ({ close }) => close(),
      () => {},
    );
  }
}
