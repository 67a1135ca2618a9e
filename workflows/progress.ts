import { defineQuery, setHandler } from '@temporalio/workflow';

/** Answers the `progress` query, which commands poll and the Temporal UI offers. */
export function reportProgress<T>(current: () => T): void {
  setHandler(defineQuery<T>('progress'), current, { description: 'How far the work has come' });
}
