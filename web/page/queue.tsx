import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { DocumentList, QueueItem } from '../api/answers.ts';
import { apiUrl, type UrlParameters } from './api.ts';
import { DocumentView } from './document/document.tsx';
import { undoLast } from './document/undo.ts';
import { DocumentName } from './document-name.tsx';
import { LearnButton } from './learn-button.tsx';
import { Choice, Empty } from './parts.tsx';
import { link, setParameters } from './route.ts';
import { useServerState } from './server-state.ts';
import { useAnswer } from './use-answer.ts';
import { useKeys } from './use-keys.ts';
import { count, fileName, folderOf, label, percent, sentence } from './words.ts';

/** A document keeps its place while it is worked on, although reviewing it moves it in the server's order, or out of it. */
function useStableOrder(items: QueueItem[] | undefined, current: string | undefined): QueueItem[] {
  const shown = useRef<QueueItem[]>([]);
  return useMemo(() => {
    const before = shown.current.findIndex(({ id }) => id === current);
    const was = shown.current[before];
    const listed = items ?? [];
    const open =
      listed.find(({ id }) => id === current) ?? (was && { ...was, unsure: 0, failedChecks: [], reasons: [] });
    shown.current = was && open ? listed.filter((item) => item !== open).toSpliced(before, 0, open) : listed;
    return shown.current;
  }, [items, current]);
}

function QueueState({ leastSure, unsure, failedChecks, reasons }: QueueItem): JSX.Element {
  if (failedChecks.length > 0) return <span class="status failed">check</span>;
  if (unsure > 0) return <span class="confidence unsure">{percent(leastSure)}</span>;
  return reasons.length > 0 ? <span class="status">pages</span> : <span class="reviewed">done</span>;
}

function Filters({ type, below }: UrlParameters): JSX.Element {
  const { types, sure } = useServerState().pipeline;
  const choose = (changes: UrlParameters): void => {
    setParameters({ ...changes, document: undefined });
  };
  return (
    <div class="queue-filters">
      <Choice
        label="Type"
        value={type}
        options={[['', 'All types'], ...types.map(({ name }) => [name, label(name)] as const)]}
        onChange={(name) => choose({ type: name })}
      />
      <Choice
        label="Values to review"
        value={below}
        options={[
          ['0.5', 'Under 50%'],
          ['', `Under ${percent(sure)}`],
          ['1', 'All values'],
        ]}
        onChange={(limit) => choose({ below: limit })}
      />
    </div>
  );
}

function Done({ type, below }: UrlParameters): JSX.Element {
  const { overview, refresh } = useServerState();
  useKeys({ u: () => void undoLast().then((id) => [refresh(), id && setParameters({ document: id })]) });
  if (overview.documents.total === 0) {
    return (
      <Empty title="Nothing to review yet">
        <p>Drop files anywhere on this page. Their unsure values come here.</p>
      </Empty>
    );
  }
  return (
    <Empty title="All done">
      <p>{below === '1' ? 'Every value has been reviewed.' : 'No unsure value and no failed check is left.'}</p>
      {below !== '1' && <a href={link('review', { type, below: '1' })}>Check the sure ones too</a>}
    </Empty>
  );
}

export function Queue({ parameters }: { parameters: UrlParameters }): JSX.Element {
  const { overview, pipeline } = useServerState();
  const { type, below, document: current } = parameters;
  const { data, error } = useAnswer<DocumentList<QueueItem>>(
    apiUrl('queue', { type, below, order: 'teaching' }),
    overview.revision,
  );
  const items = useStableOrder(data?.documents, current);
  const finished = useRef<{ id: string; data: unknown }>(undefined);
  const list = useRef<HTMLOListElement>(null);
  const open = (id: string | undefined): void => setParameters({ document: id });
  const at = items.findIndex(({ id }) => id === current);
  const [previous, next] = [items[at - 1], items[at + 1]];

  useEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  // The list may not know yet of the document that was just finished.
  const waiting = items.find(({ id }) => id !== finished.current?.id || data !== finished.current.data);
  useEffect(() => {
    if (current === undefined && waiting) open(waiting.id);
  }, [current, waiting?.id]);

  function finish(): void {
    finished.current = { id: current ?? '', data };
    open((next ?? items.find(({ id }) => id !== current))?.id);
  }

  return (
    <main class="document-layout queue">
      <aside class="queue-side" aria-label="Queue">
        <header>
          <h2 title="Those that would teach most come first">{data ? `${count(data.total, 'document')}` : 'Queue'}</h2>
          <LearnButton />
        </header>
        <Filters type={type} below={below} />
        <ol ref={list}>
          {items.map((item) => (
            <li key={item.id}>
              <a
                href={link('review', { type, below, document: item.id })}
                title={item.path}
                aria-current={item.id === current || undefined}
                onClick={({ currentTarget }) => currentTarget.blur()}
              >
                <DocumentName path={fileName(item.path)} page_range={item.page_range} />
                <QueueState {...item} />
                <span class="muted cut">{[label(item.type), folderOf(item.path)].filter(Boolean).join(' · ')}</span>
                <span class="muted">{item.unsure > 0 && count(item.unsure, 'value')}</span>
              </a>
            </li>
          ))}
        </ol>
      </aside>
      {current !== undefined ? (
        <DocumentView
          key={current}
          id={current}
          queue={{
            below: below ? Number(below) : pipeline.sure,
            previous: previous && (() => open(previous.id)),
            next: next && (() => open(next.id)),
            finish,
            open,
          }}
        />
      ) : error ? (
        <Empty title={sentence(error.message)} />
      ) : (
        data && !waiting && <Done type={type} below={below} />
      )}
    </main>
  );
}
