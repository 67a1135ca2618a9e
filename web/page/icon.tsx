import type { JSX } from 'preact';

const PATHS = {
  check: 'M3 8.5l3.2 3.2L13 4.8',
  close: 'M4 4l8 8M12 4l-8 8',
  download: 'M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
  upload: 'M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M3 13.5h10',
  outside: 'M9.5 2.5h4v4M13.5 2.5L7.5 8.5M11.5 9.5v4h-9v-9h4',
  retry: 'M13.2 9A5.3 5.3 0 1 1 12 4.5l1.3 1.3M13.5 2.5V6H10',
  turn: 'M2.5 7.5h7v6h-7zM6 3.5h4a3.5 3.5 0 0 1 3.5 3.5v2M11.5 7.5l2 2 2-2',
  left: 'M10 3.5L5.5 8l4.5 4.5',
  right: 'M6 3.5L10.5 8 6 12.5',
  up: 'M8 13V3M4.5 6.5L8 3l3.5 3.5',
  down: 'M8 3v10M4.5 9.5L8 13l3.5-3.5',
  more: 'M3 7.6v.8M8 7.6v.8M13 7.6v.8',
  alert: 'M8 2L1.5 13.5h13zM8 6.5v3M8 11.5v.1',
  split: 'M4 2v3.5h8V2M4 14v-3.5h8V14M1.5 8h2M7 8h2M12.5 8h2',
  learn: 'M2 12l4-4 2.5 2.5L14 5M10 4.5h4v4',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
};

export const Icon = ({ name }: { name: keyof typeof PATHS }): JSX.Element => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

interface IconButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  /** Without it, the button is disabled. */
  onClick: (() => void) | undefined;
}

export const IconButton = ({ icon, label, onClick }: IconButtonProps): JSX.Element => (
  <button type="button" class="plain" title={label} aria-label={label} disabled={!onClick} onClick={onClick}>
    <Icon name={icon} />
  </button>
);
