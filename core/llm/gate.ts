import { addUsage, NO_USAGE, type Tokens, type Usage } from './usage.ts';

export interface RequestOutcome {
  usage: Usage;
  /** The request went out and no count of its tokens came back, so the provider may have charged for it. */
  lost?: boolean;
  /** After a 429: how long the server asked everyone to wait, or 0 if it did not say. */
  pauseMs?: number;
}

/** Ends a request. It neither waits nor fails, so that nothing stands between a reply and its being stored. */
export type EndRequest = (outcome: RequestOutcome) => void;

/** Every HTTP request to a model passes a gate: it is where limits and budgets are held and usage is counted. */
export interface Gate {
  /** Waits until a request that takes at most `ceiling` may be sent. Throws if it never may. */
  enter(ceiling: Tokens, signal?: AbortSignal): Promise<EndRequest>;
}

/** Passes each gate in turn. Put rate limits last, so that the request is sent as soon as they admit it. */
export function allGates(...gates: Gate[]): Gate {
  return {
    async enter(ceiling, signal) {
      const passed: EndRequest[] = [];
      const end: EndRequest = (outcome) => {
        for (const endOne of passed) endOne(outcome);
      };
      try {
        for (const gate of gates) passed.push(await gate.enter(ceiling, signal));
      } catch (error) {
        end({ usage: NO_USAGE });
        throw error;
      }
      return end;
    },
  };
}

/** A gate that only counts. */
export function usageMeter(): Gate & { usage(): Usage } {
  let total = NO_USAGE;
  return {
    usage: () => total,
    enter: async () => (outcome) => {
      total = addUsage(total, outcome.usage);
    },
  };
}
