import { centreOf, type Extent, overlapOf, union } from '../../document/geometry.ts';
import { startsLowerCase } from '../layout/wording.ts';
import type { Run } from '../page.ts';
import { wordCount } from './cell-text.ts';
import { findColumns } from './columns.ts';
import { type Phrase, type PhraseLine, toPhrase } from './phrases.ts';
import { hasData } from './region.ts';
import type { Ruling } from './ruling.ts';
import { wordsOf } from './tight-cells.ts';

/** How nearly a heading's edge or centre must agree with its column's. */
const ALIGNMENT_EM = 0.3;
const MAX_HEADER_LINES = 4;
const MAX_HEADING_WORDS = 12;

function linesUp(words: Run[], column: Extent): boolean {
  const box = union(words);
  const offsets = [box.left - column.left, box.right - column.right, centreOf(box) - centreOf(column)];
  return offsets.some((offset) => Math.abs(offset) < ALIGNMENT_EM * (words[0]?.size ?? 0));
}

/** The words shared out so that each column has a heading that `heads` it, if they can be. */
function shareOut(words: Run[], [column, ...others]: Extent[], heads: typeof linesUp): Run[][] | undefined {
  if (!column) return undefined;
  if (others.length === 0) return heads(words, column) ? [words] : undefined;
  const opensInLowerCase = (at: number): number => Number(startsLowerCase(words[at]?.text ?? ''));
  const counts = [...words.keys()].slice(1).sort((a, b) => opensInLowerCase(a) - opensInLowerCase(b));
  for (const count of counts) {
    const rest = heads(words.slice(0, count), column) && shareOut(words.slice(count), others, heads);
    if (rest) return [words.slice(0, count), ...rest];
  }
  return undefined;
}

/** Splits headings that stand a word's space apart, over columns that would have none. Same array if there are none. */
export function splitCloseHeadings(lines: PhraseLine[], ruling: Ruling): PhraseLine[] {
  const count = lines.findIndex(hasData);
  const header = lines.slice(0, count < 0 ? 1 : count);
  if (header.length === 0 || header.length > MAX_HEADER_LINES) return lines;
  const columns = findColumns(lines.slice(header.length), ruling);
  const split = (phrase: Phrase, index: number): Phrase[] => {
    const lower = header
      .slice(index + 1)
      .flatMap(({ items }) => items)
      .filter((other) => wordCount(other.text) <= MAX_HEADING_WORDS);
    const under = columns.filter((column) => overlapOf(column, phrase) > 0);
    const words = wordsOf(phrase);
    const isHeaded = under.every((column) => lower.some((other) => overlapOf(other, column) > 0));
    if (under.length < 2 || isHeaded || words.length > MAX_HEADING_WORDS) return [phrase];
    const coversOnly = (part: Run[], column: Extent): boolean =>
      under.every((other) => overlapOf(union(part), other) > 0 === (other === column));
    const isPlainHeader = header.length === 1 && header[0]?.items.length !== 1 && words.length === under.length;
    const parts = shareOut(words, under, linesUp) ?? (isPlainHeader ? shareOut(words, under, coversOnly) : undefined);
    return parts?.map((part) => toPhrase(part)) ?? [phrase];
  };
  const parted = header.map((line, index) => ({ ...line, items: line.items.flatMap((each) => split(each, index)) }));
  const isSame = parted.every(({ items }, index) => items.length === header[index]?.items.length);
  return isSame ? lines : [...parted, ...lines.slice(header.length)];
}
