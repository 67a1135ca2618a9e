import { readFileSync } from 'node:fs';
import { packagePath } from '../../util/paths.ts';
import type { LayoutBlock } from './block.ts';
import type { LayoutLine } from './lines.ts';
import { isUnspaced } from './wording.ts';

const COMPOUND_PARTS = new Set(readFileSync(packagePath('assets/parse/compound-parts.txt'), 'utf8').split(/\r?\n/));
const WORD = /\p{L}+(?:-\p{L}+)*/gu;

const HANGUL = /[\uac00-\ud7a3]/;

/** What comes between two lines of running text. `dehyphenate` is nothing, with the hyphen that split a word taken out. */
export type LineJoiner = (line: LayoutLine, next: LayoutLine) => ' ' | '' | 'dehyphenate';

/** Whether a line's last hyphen only splits a word: judged by the document's spelling elsewhere, then by the parts. */
function createHyphenTest(blocks: LayoutBlock[]): (line: string, next: string) => boolean {
  let words: Set<string> | undefined;
  const isUsedElsewhere = (word: string): boolean => {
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
    if (head === '' || tail === '' || isUsedElsewhere(`${head}-${tail}`)) return false;
    if (isUsedElsewhere(head + tail)) return true;
    if (/^\p{Lu}/u.test(after) || (head + tail).includes('-')) return false;
    if (COMPOUND_PARTS.has(`${head}-`) || COMPOUND_PARTS.has(`-${tail}`)) return false;
    return !(head.length > 2 && tail.length > 2 && isUsedElsewhere(head) && isUsedElsewhere(tail));
  };
}

const endsInHangul = ({ text }: LayoutLine): boolean => HANGUL.test(text.slice(-1));
const endsInSpace = ({ runs }: LayoutLine): boolean => runs.at(-1)?.spaced === true;

/** Korean lines break within words too. Most files keep the space where one breaks between words. */
function keepsLineEndSpaces(blocks: LayoutBlock[]): boolean {
  const wrapped = blocks.flatMap(({ lines }) => lines.slice(0, -1)).filter(endsInHangul);
  return wrapped.filter(endsInSpace).length > wrapped.length / 10;
}

export function createLineJoiner(blocks: LayoutBlock[]): LineJoiner {
  const splitsWord = createHyphenTest(blocks);
  let keepsSpaces: boolean | undefined;
  return (line, next) => {
    if (
      line.text.endsWith('-') &&
      /[\p{L}\d]-$/u.test(line.text.slice(-2)) &&
      !/^(and|or|to|und|oder) /.test(next.text)
    )
      return splitsWord(line.text, next.text) ? 'dehyphenate' : '';
    if (endsInHangul(line) && HANGUL.test(next.text.charAt(0))) {
      keepsSpaces ??= keepsLineEndSpaces(blocks);
      return keepsSpaces && !endsInSpace(line) ? '' : ' ';
    }
    return isUnspaced(line.text.slice(-1)) && isUnspaced(next.text.charAt(0)) ? '' : ' ';
  };
}
