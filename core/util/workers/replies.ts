import { messageOf, type Settled, settle } from '../errors.ts';

/** A runner's first message. Its start is not counted against a page. */
export const READY = 'ready';

export type Reply<T> = Settled<T> | { bug: Error };

export const answer = <T>(work: () => Promise<T>): Promise<Reply<T>> =>
  settle(work).catch((error: unknown) => ({ bug: error instanceof Error ? error : new Error(messageOf(error)) }));
