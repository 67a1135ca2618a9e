import type { JSX } from 'preact';
import { useServerState } from './server-state.ts';

const STORAGE_KEY = 'goldleaf-reviewer';

/** The name that was typed in this browser. */
export const reviewerName = (): string | undefined => localStorage.getItem(STORAGE_KEY)?.trim() || undefined;

export function Reviewer(): JSX.Element {
  const { proxyUser } = useServerState().pipeline;
  if (proxyUser !== null) return <bdi class="muted cut wide-only">{proxyUser}</bdi>;
  return (
    <input
      class="reviewer wide-only"
      aria-label="Your name"
      placeholder="Your name"
      title="Stored with each of your corrections"
      maxLength={100}
      defaultValue={reviewerName()}
      onInput={({ currentTarget }) => localStorage.setItem(STORAGE_KEY, currentTarget.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
    />
  );
}
