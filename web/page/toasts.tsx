import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { IconButton } from './icon.tsx';
import { sentence } from './words.ts';

const SHOWN_MS = 3500;
const MAX_FAILURES = 4;

interface Toast {
  text: string;
  bad: boolean;
}

let show: ((toast: Toast) => void) | undefined;

export const say = (text: string): void => show?.({ text, bad: false });

/** Stays until it is closed. */
export const sayFailure = ({ message }: { message: string }): void => show?.({ text: sentence(message), bad: true });

export function Toasts(): JSX.Element {
  const [toasts, setToasts] = useState<Toast[]>([]);
  const close = (toast: Toast): void => setToasts((all) => all.filter((other) => other !== toast));
  useEffect(() => {
    show = (toast) => {
      setToasts((all) => [...all.filter(({ bad, text }) => bad && text !== toast.text).slice(-MAX_FAILURES), toast]);
      if (!toast.bad) setTimeout(() => close(toast), SHOWN_MS);
    };
  }, []);
  return (
    <div class="toasts" role="status">
      {toasts.map((toast) => (
        <div key={toast.text} class={toast.bad ? 'toast failure' : 'toast'}>
          <span>{toast.text}</span>
          {toast.bad && <IconButton icon="close" label="Close" onClick={() => close(toast)} />}
        </div>
      ))}
    </div>
  );
}
