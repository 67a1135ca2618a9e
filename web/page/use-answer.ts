import { useEffect, useState } from 'preact/hooks';
import { type ApiError, request } from './api.ts';

interface Answer<T> {
  /** The last that came, which stays while the next is on its way. */
  data?: T;
  /** The address that `data` came from. */
  url?: string;
  error?: ApiError;
}

/** The server's answer for `url`, asked for again whenever `version` changes. */
export function useAnswer<T>(url: string | undefined, version?: unknown): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  useEffect(() => {
    if (url === undefined) return;
    const asking = new AbortController();
    const { signal } = asking;
    request<T>(url, { signal }).then(
      (data) => signal.aborted || setAnswer({ data, url }),
      (error: ApiError) => signal.aborted || setAnswer((last) => ({ ...last, error })),
    );
    return () => asking.abort();
  }, [url, version]);
  return answer;
}
