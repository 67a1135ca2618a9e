import type { DocumentRecord } from '../../document/results.ts';
import { fingerprint } from '../../util/hash.ts';
import type { FailedRun, PublishedChange } from './output.ts';

export interface WebhookEvent {
  /** The same at every try. */
  id: string;
  type: string;
  at: number;
  data: object;
}

const eventId = (...parts: unknown[]): string => `msg_${fingerprint(parts)}`;

function outcomeOf({ missing, status, needs_review }: DocumentRecord): string {
  if (missing) return 'document.missing';
  if (status === 'failed') return 'document.failed';
  return needs_review ? 'document.needs_review' : 'document.done';
}

/** What has happened to a row, oldest first. A removal has no time of its own, so `lastDelivery` tells two apart. */
export function changeToEvents(pipeline: string, { id, row }: PublishedChange, lastDelivery: number): WebhookEvent[] {
  if (!row)
    return [
      {
        id: eventId(pipeline, id, 'removed', lastDelivery),
        type: 'document.removed',
        at: Date.now(),
        data: { id, pipeline },
      },
    ];
  const { record, recordedAt, correctedAt } = row;
  const data = { id, pipeline, ...record };
  const events = [{ id: eventId(pipeline, id, recordedAt), type: outcomeOf(record), at: recordedAt, data }];
  if (correctedAt !== undefined)
    events.push({
      id: eventId(pipeline, id, 'corrected', correctedAt),
      type: 'document.corrected',
      at: correctedAt,
      data,
    });
  return events.sort((a, b) => a.at - b.at);
}

export const failedRunToEvent = (pipeline: string, { run, at, code, message }: FailedRun): WebhookEvent => ({
  id: eventId(pipeline, run),
  type: 'run.failed',
  at,
  data: { pipeline, run, error: { code, message } },
});
