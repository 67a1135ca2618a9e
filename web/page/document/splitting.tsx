import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FileView, ReviewView } from '../../api/answers.ts';
import { post } from '../api.ts';
import { Icon } from '../icon.tsx';
import { Action, Notice, Spinner } from '../parts.tsx';
import { reviewerName } from '../reviewer.tsx';
import { useServerState } from '../server-state.ts';
import { say, sayFailure } from '../toasts.tsx';
import { count, pagesInWords } from '../words.ts';
import type { OpenDocument } from './use-review.ts';

/** What a reviewer can do to the division of a file into documents. */
export interface Splitting {
  file: FileView;
  /** The position of the open document among the file's parts. */
  at: number;
  busy: boolean;
  /** The pages on which the documents start now. */
  starts: number[];
  setStarts(starts: number[]): void;
  open(id: string): void;
}

export function useSplitting(
  { file, record, pages }: ReviewView,
  { exclusively }: OpenDocument,
  open: (id: string) => void,
): Splitting {
  const { refresh } = useServerState();
  const [busy, setBusy] = useState(false);

  async function split(starts: number[]): Promise<void> {
    const body = { starts, revision: file.revision, by: reviewerName() };
    const { parts } = await post<FileView>(`documents/${record.id}/split`, body);
    say(`The file is ${count(parts.length, 'document')} now`);
    const holder = parts.find(({ last }) => last >= (pages[0]?.number ?? 1));
    if (holder && holder.id !== record.id) open(holder.id);
  }

  return {
    ...{ file, busy, open },
    at: file.parts.findIndex(({ id }) => id === record.id),
    starts: file.parts.map(({ first }) => first),
    setStarts(starts) {
      setBusy(true);
      // This document's id may end with the split, so it is not asked for meanwhile.
      exclusively(() => split(starts))
        .catch(sayFailure)
        .then(() => [setBusy(false), refresh()]);
    },
  };
}

/** Between two pages of a document. */
export const SplitHere = ({ page, splitting }: { page: number; splitting: Splitting }): JSX.Element => (
  <div class={splitting.file.suggestedStarts.includes(page) ? 'page-gap suggested' : 'page-gap'}>
    <Action disabled={splitting.busy} onClick={() => splitting.setStarts([...splitting.starts, page])}>
      <Icon name="split" /> Split before page {page}
    </Action>
  </div>
);

/** Above the first page or below the last, where the file goes on with another document. */
export function Neighbour({ side, splitting }: { side: -1 | 1; splitting: Splitting }): JSX.Element | null {
  const { file, at, starts, busy, setStarts, open } = splitting;
  const other = file.parts[at + side];
  if (!other) return null;
  const pages = pagesInWords(other.first, other.last);
  return (
    <div class="neighbour">
      <button type="button" class="plain" onClick={() => open(other.id)}>
        <Icon name={side < 0 ? 'up' : 'down'} /> {side < 0 ? 'Previous' : 'Next'} in this file: {pages}
      </button>
      <Action disabled={busy} onClick={() => setStarts(starts.toSpliced(Math.max(at, at + side), 1))}>
        Join with {pages}
      </Action>
    </div>
  );
}

export function SplitNotice({ splitting }: { splitting: Splitting }): JSX.Element | null {
  const { file, busy, starts, setStarts } = splitting;
  const { suggestedStarts, parts } = file;
  if (busy) {
    return (
      <Notice tone="warn">
        <span>
          <Spinner /> Extracting the file’s documents…
        </span>
      </Notice>
    );
  }
  if (!file.unsure) return null;
  const ranges = parts.map(({ first, last }) => pagesInWords(first, last)).join(', ');
  return (
    <Notice tone="warn">
      <span>
        {suggestedStarts.length > 0
          ? `This file seems to hold several documents, with a new one on page ${suggestedStarts.join(' and on page ')}.`
          : `Check where this document starts and ends. The file was taken as: ${ranges}.`}
      </span>
      <div class="actions">
        {suggestedStarts.length > 0 && <Action onClick={() => setStarts(suggestedStarts)}>Split it there</Action>}
        <Action onClick={() => setStarts(starts)}>{parts.length > 1 ? 'All are right' : 'It is one document'}</Action>
      </div>
    </Notice>
  );
}
