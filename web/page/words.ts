import type { JsonValue } from '../../core/document/results.ts';

export const UNCLASSIFIED = 'unclassified';

export const whole = (n: number): string => n.toLocaleString('en-US');
export const count = (n: number, noun: string): string => `${whole(n)} ${noun}${n === 1 ? '' : 's'}`;

/** Rounded down, so that an unsure 0.899 does not read as 90%. */
export const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `effective_date` as "Effective date". */
export const label = (name: string | null): string => sentence((name ?? UNCLASSIFIED).replaceAll('_', ' '));

export const fileName = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;

export function valueInWords(value: JsonValue | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(valueInWords).join('; ');
  return typeof value === 'object' ? Object.values(value).map(valueInWords).filter(Boolean).join(', ') : String(value);
}

export function timeAgo(at: number): string {
  const minutes = Math.floor((Date.now() - at) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  if (minutes < 24 * 60) return `${count(Math.floor(minutes / 60), 'hour')} ago`;
  return new Date(at).toLocaleDateString(undefined, { dateStyle: 'medium' });
}
