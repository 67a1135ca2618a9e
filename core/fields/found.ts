/** The characters `start` to `end` (exclusive) of a text. */
export interface TextSpan {
  start: number;
  end: number;
}

export const overlaps = (a: TextSpan, b: TextSpan): boolean => a.start < b.end && b.start < a.end;

/** A value, and the characters that spell it. */
export interface Found<T> extends TextSpan {
  value: T;
}

export const foundAt = <T>(match: RegExpExecArray, value: T): Found<T> => ({
  start: match.index,
  end: match.index + match[0].length,
  value,
});

/** In order of position; of two that overlap, the earlier stays, and of two that start together, the longer. */
export function withoutOverlaps<T extends Found<unknown>>(found: T[]): T[] {
  const kept: T[] = [];
  for (const next of found.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (next.start >= (kept.at(-1)?.end ?? 0)) kept.push(next);
  }
  return kept;
}

/** The match of a sticky pattern that starts exactly at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Lower-case letters and digits between single spaces, for comparing texts whatever their case and punctuation. */
export const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}.'’]/gu, '')
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
