// The worker's side of a pool.
import { parentPort } from 'node:worker_threads';
import { messageOf, type Settled, settle } from '../errors.ts';
import { startWatchdog } from './watchdog.ts';

/** A worker's first message. The time that it takes to start is not counted against a job. */
export const READY = 'ready';

export type JobReply<T> = Settled<T> | { bug: Error };

export type ProgressListener = (done: number, total: number) => void;

export type WorkerMessage = typeof READY | { progress: Parameters<ProgressListener> } | JobReply<unknown>;

const replyOf = <T>(work: () => Promise<T>): Promise<JobReply<T>> =>
  settle(work).catch((error: unknown) => ({ bug: error instanceof Error ? error : new Error(messageOf(error)) }));

/** Makes this thread or child process answer a `WorkerPool`'s jobs. */
export function serveJobs<Job>(handle: (job: Job, onProgress: ProgressListener) => Promise<unknown>): void {
  const send = (message: WorkerMessage): unknown =>
    parentPort ? parentPort.postMessage(message) : process.send?.(message);
  const onProgress: ProgressListener = (done, total) => void send({ progress: [done, total] });
  if (!parentPort) startWatchdog();
  (parentPort ?? process).on('message', async (job: Job) => send(await replyOf(() => handle(job, onProgress))));
  send(READY);
}
