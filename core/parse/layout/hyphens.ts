import { readFileSync } from 'node:fs';
import { packagePath } from '../../paths.ts';
import type { Block } from './block.ts';

const COMPOUND_PARTS = new Set(readFileSync(packagePath('assets/parse/compound-parts.txt'), 'utf8').split(/\r?\n/));
const WORD = /\p{L}+(?:-\p{L}+)*/gu;

/** Whether the hyphen that ends one line only splits a word, which goes on in the next. */
export type SplitsWord = (line: string, next: string) => boolean;

/** Judges by how the document spells the word elsewhere, then by its parts. */
export function hyphenJudge(blocks: Block[]): SplitsWord {
  let words: Set<string> | undefined;
  const spells = (word: string): boolean => {
    if (!words) {
      words = new Set();
      let broken = false;
      for (const { text } of blocks.flatMap((block) => block.lines)) {
        const found: string[] = text.toLowerCase().match(WORD) ?? [];
        for (const each of found.slice(broken ? 1 : 0, text.endsWith('-') ? -1 : undefined)) words.add(each);
        broken = text.endsWith('-');
      }
    }
    return words.has(word);
  };
  return (line, next) => {
    const before = /[\p{L}-]+(?=-$)/u.exec(line.slice(-40))?.[0] ?? '';
    const after = /^[\p{L}-]+/u.exec(next)?.[0] ?? '';
    const [head, tail] = [before.toLowerCase(), after.toLowerCase()];
    if (head === '' || tail === '' || spells(`${head}-${tail}`)) return false;
    if (spells(head + tail)) return true;
    if (/^\p{Lu}/u.test(after) || (head + tail).includes('-')) return false;
    if (COMPOUND_PARTS.has(`${head}-`) || COMPOUND_PARTS.has(`-${tail}`)) return false;
    return !(head.length > 2 && tail.length > 2 && spells(head) && spells(tail));
  };
}
