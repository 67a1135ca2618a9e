import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { UrlParameters } from '../api.ts';
import { setParameters } from '../route.ts';

const PAUSE_MS = 150;

/** Other rows start at their first page. */
export const filter = (changes: UrlParameters): void => setParameters({ ...changes, offset: undefined });

interface FilterProps {
  /** The parameter that it sets. */
  name: string;
  label: string;
  hint: string;
  help?: string;
  parameters: UrlParameters;
}

export function FilterInput({ name, label, hint, help, parameters }: FilterProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const value = parameters[name] ?? '';
  useEffect(() => {
    // While the user types, the address lags behind the input.
    if (input.current && input.current !== document.activeElement) input.current.value = value;
  }, [value]);
  useEffect(() => () => clearTimeout(timer.current), []);
  function onInput(): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => filter({ [name]: input.current?.value }), PAUSE_MS);
  }
  return (
    <input
      ref={input}
      type="search"
      autocomplete="off"
      {...{ name, onInput }}
      aria-label={label}
      placeholder={hint}
      title={help}
    />
  );
}
