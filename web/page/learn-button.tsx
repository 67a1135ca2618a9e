import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LearningView } from '../api/answers.ts';
import { post } from './api.ts';
import { Icon } from './icon.tsx';
import { Action, Spinner } from './parts.tsx';
import { useServerState } from './server-state.ts';
import { say, sayFailure } from './toasts.tsx';
import { count } from './words.ts';

function tell({ isNew, current }: LearningView & { isNew: boolean }): void {
  const documents = count(current?.documents ?? 0, 'document');
  say(
    isNew ? `Learned from ${documents}. The others are being extracted again.` : 'No review is new since the last time',
  );
}

export function LearnButton({ primary }: { primary?: boolean }): JSX.Element {
  const { refresh } = useServerState();
  const [busy, setBusy] = useState(false);
  function learn(): void {
    setBusy(true);
    post<LearningView & { isNew: boolean }>('learning', {})
      .then(tell, sayFailure)
      .then(() => [setBusy(false), refresh()]);
  }
  return (
    <Action primary={primary} disabled={busy} onClick={learn}>
      {busy ? <Spinner /> : <Icon name="learn" />} Learn
    </Action>
  );
}
