import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isLitterFile } from '../../core/ingest/names.ts';
import { mapLimited } from '../../core/util/concurrency.ts';
import type { PendingRecord } from '../api/answers.ts';
import { type ApiError, apiUrl, request } from './api.ts';
import { droppedFiles, type NamedFile } from './dropped-files.ts';
import { Icon } from './icon.tsx';
import { type ServerState, useServerState } from './server-state.ts';
import { say, sayFailure } from './toasts.tsx';
import { count, UPLOADS, whole } from './words.ts';

const PARALLEL_UPLOADS = 3;

export const megabytes = (bytes: number): string => `${whole(Math.ceil(bytes / 2 ** 20))} MB`;

export async function upload(
  files: NamedFile[],
  { pipeline: { maxUploadBytes }, refresh }: ServerState,
  { replace = false } = {},
): Promise<void> {
  const warn = (event: Event): void => event.preventDefault();
  const problems: string[] = [];
  let sent = 0;
  if (files.length === 0) problems.push('there is no file in that folder');
  addEventListener('beforeunload', warn);
  await mapLimited(files, PARALLEL_UPLOADS, async ({ name, file }) => {
    if (file.size > maxUploadBytes) {
      const sizes = `${megabytes(file.size)}, over the limit of ${megabytes(maxUploadBytes)}`;
      problems.push(`"${name}" is ${sizes}; split it, or start the server with --max-upload`);
      return;
    }
    try {
      const url = apiUrl('documents', { name, replace: replace ? 'true' : undefined });
      const stored = (await request<PendingRecord>(url, { method: 'POST', body: file })).path.slice(UPLOADS.length);
      const taken = stored === name.trim().normalize('NFC') ? '' : ', since another file has its name';
      const one = replace ? `Replaced ${name}` : `Added ${stored}${taken}`;
      say(files.length === 1 ? one : `Added ${whole(++sent)} of ${count(files.length, 'file')}`);
    } catch (error) {
      const { message } = error as ApiError;
      problems.push(message.includes(name) ? message : `"${name}" was not added: ${message}`);
    }
  });
  removeEventListener('beforeunload', warn);
  if (problems.length > 0) sayFailure({ message: problems.join('\n') });
  refresh();
}

export function AddFiles({ primary }: { primary?: boolean }): JSX.Element {
  const server = useServerState();
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])].map((file) => ({ name: file.name, file }));
    currentTarget.value = '';
    if (files.length > 0) void upload(files, server);
  }
  return (
    <>
      <input ref={input} type="file" multiple hidden onChange={take} />
      <button
        type="button"
        class={primary ? 'primary' : ''}
        aria-label="Add files"
        onClick={() => input.current?.click()}
      >
        <Icon name="upload" />
        <span class={primary ? '' : 'wide-only'}>Add files</span>
      </button>
    </>
  );
}

/** Takes files that are dropped anywhere on the page. */
export function DropTarget(): JSX.Element | null {
  const server = useServerState();
  // Entering a child comes before leaving its parent.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', act?: (transfer: DataTransfer) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act?.(event.dataTransfer);
        },
        listening,
      );
    on('dragenter', () => setDepth((last) => last + 1));
    on('dragleave', () => setDepth((last) => Math.max(0, last - 1)));
    on('dragover');
    on('drop', (transfer) => {
      setDepth(0);
      droppedFiles(transfer, (name) => !isLitterFile(name)).then((files) => upload(files, server), sayFailure);
    });
    return () => listening.abort();
  }, [server.pipeline]);
  return depth > 0 ? <div class="drop-overlay">Drop to process with {server.pipeline.name}</div> : null;
}
