import type { JSX } from 'preact';
import type { ReviewView } from '../../api/answers.ts';
import { apiUrl } from '../api.ts';
import { DocumentName } from '../document-name.tsx';
import { Icon, IconButton } from '../icon.tsx';
import { Action, Empty, Notice, OutsideLink, Spinner, StatusBadge } from '../parts.tsx';
import { documentLink, link } from '../route.ts';
import { useServerState } from '../server-state.ts';
import { useKeys } from '../use-keys.ts';
import { sentence } from '../words.ts';
import { FailedChecks } from './checks.tsx';
import { DocumentMenu } from './document-menu.tsx';
import { History } from './history.tsx';
import { ItemCard } from './item-card.tsx';
import { isOpen, otherWarnings, TYPE } from './items.ts';
import { SplitNotice, type Splitting, useSplitting } from './splitting.tsx';
import { type OpenDocument, useReview } from './use-review.ts';
import { type QueuePlace, type ReviewActions, useReviewActions } from './use-review-actions.ts';
import { Viewer } from './viewer.tsx';

interface DocumentProps {
  id: string;
  /** The one to choose first. */
  field?: string;
  queue?: QueuePlace;
}

interface LoadedProps extends DocumentProps {
  view: ReviewView;
  opened: OpenDocument;
}

function TitleBar({ view, opened, queue }: LoadedProps): JSX.Element {
  const { record, temporalUrl, file } = view;
  const { id, path, page_range, status, sha256 } = record;
  return (
    <header class="title-bar">
      <h1>
        <DocumentName path={path} page_range={file.parts.length > 1 ? page_range : undefined} />
      </h1>
      {status !== 'ok' && !record.rejected && <StatusBadge status={status} />}
      {sha256 && (
        <a class="button plain" download aria-label="Download the file" href={apiUrl(`documents/${id}/file`)}>
          <Icon name="download" /> <span class="wide-only">File</span>
        </a>
      )}
      {temporalUrl && (
        <OutsideLink href={temporalUrl}>
          <span>
            Run<span class="wide-only"> in Temporal</span>
          </span>
        </OutsideLink>
      )}
      <DocumentMenu
        {...{ view, opened }}
        onRejected={queue?.finish}
        onForgotten={queue?.finish ?? (() => location.replace(link('tables')))}
      />
      {queue && <IconButton icon="left" label="Previous document (P)" onClick={queue.previous} />}
      {queue && <IconButton icon="right" label="Next document (N)" onClick={queue.next} />}
    </header>
  );
}

function Notices({ view }: { view: ReviewView }): JSX.Element {
  const { reprocess } = useServerState();
  const { record, busy, outOfDate } = view;
  const again = (text: string): JSX.Element => (
    <Action disabled={busy} onClick={() => reprocess({ ids: [record.id] })}>
      {busy ? <Spinner /> : <Icon name="retry" />} {text}
    </Action>
  );
  return (
    <>
      {record.error && (
        <Notice tone={record.status === 'failed' ? 'bad' : 'warn'}>
          <span>{sentence(record.error.message)}</span>
          {again('Retry')}
        </Notice>
      )}
      {outOfDate && !busy && (
        <Notice tone="warn">
          <span>The pipeline or the type has changed since this was computed.</span>
          {again('Bring up to date')}
        </Notice>
      )}
      {otherWarnings(view).map((warning) => (
        <Notice key={warning} tone="warn">
          {sentence(warning)}
        </Notice>
      ))}
    </>
  );
}

interface PanelProps {
  view: ReviewView;
  actions: ReviewActions;
  splitting: Splitting;
}

function Panel({ view, actions, splitting }: PanelProps): JSX.Element {
  const rejection = view.history.find(({ rejected, state }) => rejected && state === 'current');
  const open = actions.items.filter((item) => isOpen(item)).length;
  return (
    <section class="panel" aria-label="Fields">
      <div class="panel-body">
        {rejection ? (
          <Notice tone="warn">
            <span>Rejected{rejection.by && ` by ${rejection.by}`}. It is in no gold table and no output.</span>
            <Action onClick={() => actions.undo(rejection.id)}>Restore</Action>
          </Notice>
        ) : (
          <>
            <SplitNotice splitting={splitting} />
            <Notices view={view} />
          </>
        )}
        <FailedChecks view={view} actions={actions} />
        <ol class="items">
          {actions.items.map((item) => (
            <ItemCard key={item.name} item={item} actions={actions} busy={view.busy} />
          ))}
        </ol>
        {view.history.length > 0 && <History history={view.history} />}
      </div>
      <footer>
        <span class="muted">
          {actions.items.filter(({ correction }) => correction).length} of {actions.items.length} reviewed
        </span>
        <Action shortcut="Shift+A" disabled={open === 0} onClick={actions.acceptAll}>
          Accept the rest
        </Action>
      </footer>
    </section>
  );
}

function PagesAndFields({ view, opened, field, queue }: LoadedProps): JSX.Element {
  const splitting = useSplitting(view, opened, queue?.open ?? ((id) => location.replace(documentLink(id))));
  const actions = useReviewActions(view, opened, field, queue);
  const [down, up] = [() => actions.move(1), () => actions.move(-1)];
  useKeys({
    ...{ j: down, ArrowDown: down, k: up, ArrowUp: up },
    ...{
      a: actions.accept,
      Enter: actions.draft ? actions.submit : actions.accept,
      A: actions.acceptAll,
      x: actions.markAbsent,
    },
    ...{
      e: () => actions.edit(),
      t: () => actions.edit(TYPE),
      Escape: () => actions.setDraft(undefined),
      u: actions.undoLast,
    },
  });
  return (
    <div class="pages-and-fields">
      <Viewer {...{ view, actions, splitting }} />
      <Panel {...{ view, actions, splitting }} />
    </div>
  );
}

export function DocumentView(props: DocumentProps): JSX.Element {
  const { id, queue } = props;
  const opened = useReview(id);
  const { view, error } = opened;
  useKeys({ n: queue?.next, p: queue?.previous });
  return (
    <article class="document">
      {view && <TitleBar {...props} view={view} opened={opened} />}
      {view?.parseHash && <PagesAndFields {...props} view={view} opened={opened} />}
      {view?.parseHash === null && (
        <Empty title="This file could not be read">
          <Notices view={view} />
        </Empty>
      )}
      {!view && error && (
        <Empty title="This document cannot be shown">
          <p>{sentence(error.message)}</p>
          <a href={link('tables')}>All documents</a>
        </Empty>
      )}
    </article>
  );
}
