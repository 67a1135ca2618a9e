export const percent = (rate: number): string => `${(rate * 100).toFixed(1)}%`;

export const whole = (n: number): string => Math.round(n).toLocaleString('en-US');

/** At most `length` characters, ending in an ellipsis when cut. */
export function shorten(text: string, length: number): string {
  const letters = [...text.slice(0, 2 * length + 2)];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : text;
}

/** The first few items, and how many more there are. */
export function someOf(items: string[], separator = ', ', limit = 5): string {
  const more = items.length > limit ? [`and ${items.length - limit} more`] : [];
  return [...items.slice(0, limit), ...more].join(separator);
}
