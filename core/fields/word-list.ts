import { readFileSync } from 'node:fs';
import { packagePath } from '../util/paths.ts';

/** The lines of `assets/extract/NAME.txt`, each split at its bars. A line that starts with `#` is a comment. */
export function wordList(name: string): string[][] {
  return readFileSync(packagePath('assets', 'extract', `${name}.txt`), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('|'));
}

/** Regular expression source that matches any of the phrases, the longest first. */
export function anyOf(phrases: Iterable<string>): string {
  const escaped = [...phrases]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll(' ', '\\s'));
  return `(?:${escaped.join('|')})`;
}
