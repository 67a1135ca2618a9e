import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { OverviewView, PipelineView } from '../api/answers.ts';
import { type ApiError, apiUrl, post } from './api.ts';
import { say, sayFailure } from './toasts.tsx';
import { useAnswer } from './use-answer.ts';
import { count } from './words.ts';

const POLL_MS = { busy: 500, idle: 1500, hidden: 15_000 };

/** The server's state, as every view sees it. */
export interface ServerState {
  pipeline: PipelineView;
  overview: OverviewView;
  refresh(): void;
  reprocess(which: { ids?: string[]; failed?: boolean }): void;
}

export const ServerStateContext = createContext<ServerState | undefined>(undefined);

export function useServerState(): ServerState {
  const server = useContext(ServerStateContext);
  if (!server) throw new Error('a view is shown before the overview has come');
  return server;
}

export const isWorking = ({ batches, waiting, problem }: OverviewView): boolean =>
  batches.length > 0 || (waiting > 0 && !problem);

/** Asks the server again and again: a stream would hold one of the six connections that a browser allows to a host. */
export function usePolling(): { server?: ServerState; error?: ApiError } {
  const [tick, setTick] = useState(0);
  const refresh = (): void => setTick((last) => last + 1);
  const answer = useAnswer<OverviewView>(apiUrl('overview'), tick);
  const { data: overview, error } = answer;
  const { data: pipeline } = useAnswer<PipelineView>(apiUrl('pipeline'), `${overview?.pipelineHash} ${!error}`);

  useEffect(() => {
    if (!overview && !error) return;
    const pace = document.hidden ? 'hidden' : overview && isWorking(overview) ? 'busy' : 'idle';
    const timer = setTimeout(refresh, POLL_MS[pace]);
    document.addEventListener('visibilitychange', refresh);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', refresh);
    };
  }, [answer]);

  const reprocess: ServerState['reprocess'] = (which) =>
    void post<{ documents: number }>('reprocess', which)
      .then(({ documents }) => say(`Bringing ${count(documents, 'document')} up to date`), sayFailure)
      .then(refresh);

  return { server: overview && pipeline && { pipeline, overview, refresh, reprocess }, error };
}
