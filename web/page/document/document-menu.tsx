import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { ForgetResult, ReviewView } from '../../api/answers.ts';
import { apiUrl, request } from '../api.ts';
import { Icon } from '../icon.tsx';
import { Action } from '../parts.tsx';
import { useServerState } from '../server-state.ts';
import { say, sayFailure } from '../toasts.tsx';
import { upload } from '../uploads.tsx';
import { count, fileName, UPLOADS } from '../words.ts';
import type { OpenDocument } from './use-review.ts';

interface MenuProps {
  view: ReviewView;
  opened: OpenDocument;
  /** Goes on to whatever follows a document that has been rejected or forgotten. */
  onRejected?(): void;
  onForgotten(): void;
}

function ForgetWarning({ view: { record, file } }: Pick<MenuProps, 'view'>): JSX.Element {
  const { path } = record;
  return (
    <p>
      This erases the stored file, its values and its corrections, and takes it out of the tables and outputs. It cannot
      be undone. {file.parts.length > 1 && `All ${count(file.parts.length, 'document')} in the file go. `}
      {path.includes('!/')
        ? 'Its bytes stay inside the stored copy of the archive or mail that held it.'
        : !path.startsWith(UPLOADS) && 'If the file is still in its folder, the next scan brings it back.'}
    </p>
  );
}

export function DocumentMenu({ view, opened, onRejected, onForgotten }: MenuProps): JSX.Element {
  const server = useServerState();
  const { record, revisions, parseHash } = view;
  const menu = useRef<HTMLDetailsElement>(null);
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const name = fileName(record.path);
  const close = (): void => menu.current?.removeAttribute('open');

  function reject(): void {
    opened.save([{ action: 'reject', revision: revisions.type }]).then(() => {
      say(`Rejected ${name}. U undoes it.`);
      onRejected?.();
    }, sayFailure);
  }

  function forget(): void {
    dialog.current?.close();
    say(`Forgetting ${name}…`);
    const erase = (): Promise<ForgetResult> => request(apiUrl(`documents/${record.id}`), { method: 'DELETE' });
    opened.exclusively(erase).then(({ shared }) => {
      say(shared > 0 ? `Forgot ${name}. Its bytes stay, since another file has the same.` : `Forgot ${name}`);
      server.refresh();
      onForgotten();
    }, sayFailure);
  }

  function replace({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const [file] = currentTarget.files ?? [];
    currentTarget.value = '';
    if (file) void upload([{ name: record.path.slice(UPLOADS.length), file }], server, { replace: true });
  }

  const choice = (title: string, meaning: string, act: () => void): JSX.Element => (
    <button type="button" onClick={() => [close(), act()]}>
      <strong>{title}</strong>
      <span class="muted">{meaning}</span>
    </button>
  );
  const isUpload = record.path.startsWith(UPLOADS) && !record.path.includes('!/');
  return (
    <>
      <details ref={menu} class="menu" onKeyDown={({ key }) => key === 'Escape' && close()}>
        <summary class="button plain" aria-label="More" title="More">
          <Icon name="more" />
        </summary>
        <div class="card">
          {parseHash && !record.rejected && choice('Reject', 'Keep it, but out of the gold tables', reject)}
          {isUpload && choice('Replace the file', 'Upload a new version', () => input.current?.click())}
          {choice('Forget', 'Erase it from the store', () => dialog.current?.showModal())}
        </div>
      </details>
      {isUpload && <input ref={input} type="file" name="replacement" hidden onChange={replace} />}
      <dialog ref={dialog} class="card confirm" aria-label="Forget the file">
        <h2>
          Forget <bdi>{name}</bdi>?
        </h2>
        <ForgetWarning view={view} />
        <div class="actions">
          <Action onClick={() => dialog.current?.close()}>Cancel</Action>
          <button type="button" class="danger" onClick={forget}>
            Forget for good
          </button>
        </div>
      </dialog>
    </>
  );
}
