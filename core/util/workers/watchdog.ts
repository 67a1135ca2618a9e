import { Worker } from 'node:worker_threads';

const WATCH = `
const { memoryMb, parent } = require('node:worker_threads').workerData;
setInterval(() => {
  if (process.memoryUsage.rss() > memoryMb * 2 ** 20 || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
}, 100);`;

/** Ends a worker's process when it outgrows its memory or loses its parent, even while its main thread is stuck. */
export function startWatchdog(): void {
  new Worker(WATCH, { eval: true, workerData: { memoryMb: Number(process.argv[2]), parent: process.ppid } }).unref();
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl-C reaches the whole process group. The parent decides, or it would record a crash against the page.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => {});
}
