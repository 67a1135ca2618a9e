import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { IconButton } from './icon.tsx';
import { useKeys } from './use-keys.ts';

const KEYS = [
  ['J ↓', 'Next value'],
  ['K ↑', 'Previous value'],
  ['A Enter', 'Accept the value'],
  ['E', 'Correct it: type, or select words on the page'],
  ['X', 'Highlight it absent'],
  ['T', 'Change the type, and extract again'],
  ['Shift+A', 'Accept all the rest'],
  ['U', 'Undo your last change'],
  ['N P', 'Next or previous document in the queue'],
  ['/', 'Search; in a document, Shift+Enter takes the match as the value'],
  ['+ -', 'Zoom'],
  ['R', 'Turn the pages'],
] as const;

export function Help(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const open = (): void => dialog.current?.showModal();
  useKeys({ '?': open });
  return (
    <>
      <button type="button" class="plain wide-only" onClick={open}>
        Keys <kbd>?</kbd>
      </button>
      <dialog ref={dialog} class="card" aria-label="Keys">
        <header>
          <h2>Keys</h2>
          <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
        </header>
        <dl class="keys">
          {KEYS.map(([keys, does]) => (
            <div key={keys}>
              <dt>
                {keys.split(' ').map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dt>
              <dd>{does}</dd>
            </div>
          ))}
        </dl>
      </dialog>
    </>
  );
}
