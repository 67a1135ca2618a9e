/** The first few items, and how many more there are. */
export function someOf(items: string[], separator = ', ', limit = 5): string {
  const more = items.length > limit ? [`and ${items.length - limit} more`] : [];
  return [...items.slice(0, limit), ...more].join(separator);
}
