import type { JsonValue } from '../../core/document/results.ts';
import type { Field } from '../../core/pipeline/fields.ts';

export const UNCLASSIFIED = 'unclassified';
export const UPLOADS = 'upload://';

export const whole = (n: number): string => n.toLocaleString('en-US');
export const count = (n: number, noun: string): string => `${whole(n)} ${noun}${n === 1 ? '' : 's'}`;

/** Rounded down, so that an unsure 0.899 does not read as 90%. */
export const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `effective_date` as "Effective date". */
export const label = (name: string | null): string => sentence((name ?? UNCLASSIFIED).replaceAll('_', ' '));

export const fileName = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;

/** For a member, that is its container. */
export const folderOf = (path: string): string =>
  path.slice(path.startsWith(UPLOADS) ? UPLOADS.length : 0, -fileName(path).length).replace(/!?[/\\]$/, '');

export const pagesInWords = (first: number, last: number): string =>
  first === last ? `page ${first}` : `pages ${first}–${last}`;

/** `EUR 1250.50`, which can be typed back in. */
function amountInWords({ amount, currency, ...rest }: Record<string, JsonValue>): string | undefined {
  if (typeof amount !== 'number' || currency === undefined || Object.keys(rest).length > 0) return undefined;
  return `${currency ?? ''} ${/\.\d$/.test(String(amount)) ? amount.toFixed(2) : amount}`.trim();
}

export function valueInWords(value: JsonValue | undefined, field?: Field): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map((item) => valueInWords(item)).join('; ');
  if (typeof value !== 'object')
    return typeof value === 'number' && field?.type === 'percent' ? `${value}%` : String(value);
  return (
    amountInWords(value) ??
    Object.values(value)
      .map((part) => valueInWords(part))
      .filter(Boolean)
      .join(', ')
  );
}

export function timeAgo(at: number): string {
  const minutes = Math.floor((Date.now() - at) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  if (minutes < 24 * 60) return `${count(Math.floor(minutes / 60), 'hour')} ago`;
  return new Date(at).toLocaleDateString(undefined, { dateStyle: 'medium' });
}
