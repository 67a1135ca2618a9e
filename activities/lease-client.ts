import { randomUUID } from 'node:crypto';
import { type Client, isGrpcServiceError, WithStartWorkflowOperation } from '@temporalio/client';
import { waitQueue } from '../core/llm/wait-queue.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';

const RENEW_MS = 2000;
const SIGNAL_DEADLINE_MS = 3000;
const UPDATE_DEADLINE_MS = 30_000;
/** A workflow that no worker is left to end is ended by the server. A busy one continues as new before that. */
const RUN_TIMEOUT = '10m';

/** gRPC's PERMISSION_DENIED, for a feature that is switched off, and UNIMPLEMENTED, from a server that predates it. */
const REFUSAL_CODES = [7, 12];
const SENTENCE = /[A-Z][a-z][\w-]*(?: [\w-]+){3,}\.?/g;

/** The server's words, if it refused in a way that no retry will change. */
function refusalIn(error: unknown): string | undefined {
  if (!isGrpcServiceError(error)) return error instanceof Error ? refusalIn(error.cause) : undefined;
  if (!REFUSAL_CODES.includes(error.code)) return undefined;
  // The reason for each of the two operations stands only in the binary details, which the SDK does not decode.
  const details = error.metadata.get('grpc-status-details-bin').map((part) => part.toString('latin1'));
  return [...new Set([error.details, ...(details.join('').match(SENTENCE) ?? [])])].join(' ');
}

interface LeaseWorkflow {
  type: 'modelLimiter' | 'runBudget';
  workflowId: string;
  taskQueue: string;
}

/** Sends one `enter` update, under the id of the lease that is sought. */
type Ask<Request, Answer> = (request: Omit<Request, 'id'>) => Promise<Answer>;
type End<Report> = (report: Omit<Report, 'id'>) => void;

/** This process's side of a workflow that grants leases: it asks for one at a time, and renews those that it holds. */
export interface LeaseClient<Request, Answer, Report> {
  /** `attempt` gives 0 once it has the lease, else how long to wait. `unused` is reported if that comes to nothing. */
  take(
    attempt: (ask: Ask<Request, Answer>) => Promise<number>,
    unused: Omit<Report, 'id'>,
    signal?: AbortSignal,
  ): Promise<End<Report>>;
  /** Ends when the workflow has been told of every lease that has ended. */
  settled(): Promise<unknown>;
}

export function leaseClient<Request, Answer, Report>(
  client: Client,
  { type, workflowId, taskQueue }: LeaseWorkflow,
): LeaseClient<Request, Answer, Report> {
  const queue = waitQueue();
  const held = new Set<string>();
  const pendingSignals = new Set<Promise<unknown>>();
  let renewal: NodeJS.Timeout | undefined;
  const settled = (): Promise<unknown> => Promise.all(pendingSignals);

  // A signal that is lost only makes a lease expire.
  const sendSignal = (name: string, message: unknown): Promise<void> =>
    client
      .withDeadline(Date.now() + SIGNAL_DEADLINE_MS, () => client.workflow.getHandle(workflowId).signal(name, message))
      .catch(() => {});

  async function enter(request: object, signal = new AbortController().signal): Promise<Answer> {
    const update = (): Promise<Answer> =>
      client.workflow.executeUpdateWithStart<(state: object) => Promise<void>, Answer, [object]>('enter', {
        args: [request],
        startWorkflowOperation: new WithStartWorkflowOperation(type, {
          workflowId,
          taskQueue,
          args: [{}],
          workflowIdConflictPolicy: 'USE_EXISTING',
          workflowRunTimeout: RUN_TIMEOUT,
        }),
      });
    // The client leaves a listener on each signal that it is given.
    const bounded = AbortSignal.any([signal, AbortSignal.timeout(UPDATE_DEADLINE_MS)]);
    try {
      return await client.withAbortSignal(bounded, update);
    } catch (cause) {
      signal.throwIfAborted();
      const refusal = refusalIn(cause);
      if (refusal !== undefined) {
        const remedy = 'model calls need Update-with-Start, which is on by default from Temporal server 1.26';
        throw new GoldleafError('settings', 'temporal_refused', `Temporal refused an update (${refusal}); ${remedy}`);
      }
      const message = `the workflow ${workflowId} does not answer: ${messageOf(cause)}`;
      throw new GoldleafError('outage', 'temporal_unavailable', message, { cause });
    }
  }

  function end(id: string, report: Omit<Report, 'id'>): void {
    if (!held.delete(id)) return;
    if (held.size === 0) clearInterval(renewal);
    const sent = sendSignal('leave', { ...report, id }).then(() => {
      pendingSignals.delete(sent);
      queue.wake();
    });
    pendingSignals.add(sent);
  }

  return {
    settled,
    async take(attempt, unused, signal) {
      const id = randomUUID();
      async function ask(request: Omit<Request, 'id'>): Promise<Answer> {
        // A 429 that this process has met must be known before the next request is admitted.
        await settled();
        if (held.size === 0) renewal = setInterval(() => sendSignal('renew', [...held]), RENEW_MS).unref();
        held.add(id);
        return enter({ ...request, id }, signal);
      }
      try {
        await queue.join(() => attempt(ask), signal);
      } catch (error) {
        end(id, unused);
        throw error;
      }
      return (report) => end(id, report);
    },
  };
}
