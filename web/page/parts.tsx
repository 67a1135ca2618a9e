import type { ComponentChildren, JSX } from 'preact';
import type { Status } from '../../core/document/results.ts';
import { Icon } from './icon.tsx';

interface Children {
  children?: ComponentChildren;
}

export const StatusBadge = ({ status }: { status: Status }): JSX.Element => (
  <span class={`status ${status}`}>{status}</span>
);

export const Spinner = (): JSX.Element => <span class="spinner" role="img" aria-label="Working" />;

export const Card = ({
  title,
  aside,
  children,
}: Children & { title: string; aside?: ComponentChildren }): JSX.Element => (
  <section class="card" aria-label={title}>
    <header>
      <h2>{title}</h2>
      {aside}
    </header>
    {children}
  </section>
);

export const Empty = ({ title, children }: Children & { title: string }): JSX.Element => (
  <div class="empty">
    <h2>{title}</h2>
    {children}
  </div>
);

export const Notice = ({ tone, children }: Children & { tone: 'warn' | 'bad' }): JSX.Element => (
  <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'note'}>
    {children}
  </div>
);

export const OutsideLink = ({ href, children }: Children & { href: string }): JSX.Element => (
  <a class="button plain" href={href} target="_blank" rel="noreferrer">
    {children}
    <Icon name="outside" />
  </a>
);

interface ActionProps extends Children {
  onClick(): void;
  shortcut?: string;
  primary?: boolean;
  disabled?: boolean;
}

export const Action = ({ onClick, shortcut, primary, disabled, children }: ActionProps): JSX.Element => (
  <button type="button" class={primary ? 'primary' : ''} disabled={disabled} onClick={onClick}>
    {children}
    {shortcut && (
      <span aria-hidden="true">
        <kbd>{shortcut}</kbd>
      </span>
    )}
  </button>
);

interface ChoiceProps {
  label: string;
  value: string | undefined;
  options: (readonly [value: string, text: string])[];
  onChange(value: string): void;
}

export const Choice = ({ label, value = '', options, onChange }: ChoiceProps): JSX.Element => (
  <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
    {options.map(([each, text]) => (
      <option key={each} value={each}>
        {text}
      </option>
    ))}
  </select>
);
