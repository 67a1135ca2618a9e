/** The edit distance from `wanted` to each beginning of `text`, by that beginning's length. */
export function distancesToBeginnings(wanted: string, text: string): number[] {
  const column = Array.from({ length: wanted.length + 1 }, (_, i) => i);
  const distances = [wanted.length];
  for (let j = 0; j < text.length; j++) {
    let diagonal = j;
    column[0] = j + 1;
    for (let i = 1; i <= wanted.length; i++) {
      const replaced = diagonal + (wanted.charCodeAt(i - 1) === text.charCodeAt(j) ? 0 : 1);
      diagonal = column[i] as number;
      column[i] = Math.min(replaced, diagonal + 1, (column[i - 1] as number) + 1);
    }
    distances.push(column[wanted.length] as number);
  }
  return distances;
}

export const editDistance = (a: string, b: string): number => distancesToBeginnings(a, b).at(-1) ?? 0;

/** Whether two names differ only in the order of their words, or in middle names that one leaves out or shortens. */
export function isSameName(a: string[], b: string[]): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  if (shorter.length < 2 || longer.length > shorter.length + 2) return false;
  if (shorter.toSorted().join(' ') === longer.toSorted().join(' ')) return true;
  if (shorter[0] !== longer[0] || shorter.at(-1) !== longer.at(-1)) return false;
  const middle = longer.slice(1, -1);
  const stands = (word: string): boolean =>
    middle.some((other) => other === word || (Math.min(word.length, other.length) === 1 && word[0] === other[0]));
  return shorter.slice(1, -1).every(stands);
}
