import { useEffect, useRef, useState } from 'preact/hooks';
import type { ReviewView } from '../../api/answers.ts';
import type { ReviewChange } from '../../api/requests.ts';
import { type ApiError, apiUrl, post, request } from '../api.ts';
import { reviewerName } from '../reviewer.tsx';
import { useServerState } from '../server-state.ts';
import { dropFromSteps, noteStep } from './undo.ts';

export interface OpenDocument {
  view?: ReviewView;
  error?: ApiError;
  save(changes: ReviewChange[]): Promise<ReviewView>;
  /** Runs `work` once all that was asked for earlier has been answered. */
  exclusively<T>(work: () => Promise<T>): Promise<T>;
}

/** One document, kept current. Its requests take turns, so that an old answer never replaces a newer one. */
export function useReview(id: string): OpenDocument {
  const { overview, refresh } = useServerState();
  const [state, setState] = useState<Pick<OpenDocument, 'view' | 'error'>>({});
  const last = useRef<Promise<unknown>>(Promise.resolve());
  const path = `documents/${encodeURIComponent(id)}/review`;

  function exclusively<T>(work: () => Promise<T>): Promise<T> {
    const turn = last.current.then(work, work);
    last.current = turn;
    return turn;
  }

  const load = (): Promise<void> =>
    request<ReviewView>(apiUrl(path)).then(
      (view) => setState({ view }),
      (error: ApiError) => setState(({ view }) => ({ view: error.code === 'unreachable' ? view : undefined, error })),
    );

  // The end of a batch changes no row, so a busy document is asked for at every poll.
  const unsettled = state.view?.busy || state.error || overview.batches.length > 0;
  useEffect(() => void exclusively(load), [overview.revision, unsettled && overview]);

  async function save(changes: ReviewChange[]): Promise<ReviewView> {
    try {
      const { saved, ...view } = await post<ReviewView & { saved: string[] }>(path, { changes, by: reviewerName() });
      noteStep(id, saved);
      for (const change of changes) if (change.action === 'undo') dropFromSteps(change.correction);
      setState({ view });
      return view;
    } catch (error) {
      await load();
      throw error;
    } finally {
      refresh();
    }
  }

  return { ...state, exclusively, save: (changes) => exclusively(() => save(changes)) };
}
