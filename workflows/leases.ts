import { condition, defineSignal, setHandler, workflowInfo } from '@temporalio/workflow';

/** A holder renews its leases every two seconds, so those of a process that has died are soon free. */
const LEASE_MS = 8000;
const IDLE_MS = 15_000;
/** A worker that takes the workflow over replays its history, so that is kept short. */
const MAX_EVENTS = 600;
/** Well within the run timeout, which ends a workflow whose workers have all gone. */
const MAX_RUN_MS = 4 * 60_000;

export type LeaseList = [id: string, expires: number][];

interface Leases {
  has(id: string): boolean;
  grant(id: string): void;
  end(id: string): void;
  /** To be called before each decision. */
  expire(): void;
  /** Waits until nothing is left to remember, or else gives the leases with which to continue as new. */
  serve(rememberUntil: () => number): Promise<LeaseList | undefined>;
}

export function holdLeases(carried: LeaseList, onExpiry: (id: string) => void): Leases {
  const expiries = new Map(carried);
  let activeAt = 0;
  const grant = (id: string): void => void expiries.set(id, Date.now() + LEASE_MS);
  function dropExpired(): void {
    for (const [id, expires] of expiries) if (expires <= Date.now() && expiries.delete(id)) onExpiry(id);
  }
  setHandler(defineSignal<[string[]]>('renew'), (ids) => {
    for (const id of ids) if (expiries.has(id)) grant(id);
  });
  return {
    has: (id) => expiries.has(id),
    grant,
    end: (id) => void expiries.delete(id),
    expire() {
      activeAt = Date.now();
      dropExpired();
    },
    async serve(rememberUntil) {
      const renewAt = Date.now() + MAX_RUN_MS;
      for (;;) {
        const long = await condition(() => workflowInfo().historyLength > MAX_EVENTS, IDLE_MS);
        dropExpired();
        if (!long && expiries.size === 0 && Date.now() >= Math.max(activeAt + IDLE_MS, rememberUntil()))
          return undefined;
        if (long || Date.now() >= renewAt) return [...expiries];
      }
    },
  };
}
