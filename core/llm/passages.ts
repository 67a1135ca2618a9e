import { elementToMarkdown } from '../document/markdown.ts';
import type { Element } from '../document/parsed.ts';
import { type DocumentText, isRunning, type TextRange } from './document-text.ts';
import { estimateTokens } from './tokens.ts';

const SHORTEST_CHARACTERS = 160;
const LONGEST_CHARACTERS = 520;
/** Best first: the end of a sentence, of a line, of a clause, of a word. */
const BREAKS = [
  /(?<!\b(?:[A-Z]|Inc|Corp|Co|Ltd|No|Mrs?|Ms|Dr))[.!?]["”)]?\s(?=[^a-z])|。/g,
  /\n/g,
  /[;:]\s/g,
  /,\s/g,
  /\s/g,
];
const GAP = '[…]';

/** The unit in which a model is shown a document: a sentence or a few, or one row of a table. */
export interface Passage extends TextRange {
  /** Its place among the document's passages. */
  index: number;
  element: Element;
  text: string;
  tokens: number;
  /** For a row: the first row of its table, which is shown above it. */
  header?: string;
}

function cutAt(text: string, start: number): number {
  const window = text.slice(start + SHORTEST_CHARACTERS, start + LONGEST_CHARACTERS);
  for (const [rank, pattern] of BREAKS.entries()) {
    const breaks = [...window.matchAll(pattern)];
    const found = rank === 0 ? breaks[0] : breaks.at(-1);
    if (found) return start + SHORTEST_CHARACTERS + found.index + found[0].length;
    if (start + LONGEST_CHARACTERS >= text.length) return text.length;
  }
  return start + LONGEST_CHARACTERS;
}

function* spansIn({ type, text }: Element): Generator<TextRange> {
  for (let start = 0; start < text.length; ) {
    const end = type === 'table' ? text.indexOf('\n', start) + 1 || text.length : cutAt(text, start);
    if (text.slice(start, end).trim() !== '') yield { start, end };
    start = end;
  }
}

export const cellsOf = (row: string): string[] => row.replace(/\n$/, '').split('\t');

/** A table that goes on from the page before, without a header of its own, is headed as its first part was. */
function headerOf(table: Element, previous: Passage | undefined): string {
  const own = table.text.split('\n', 1)[0] ?? '';
  if (previous?.header === undefined || previous.element.page >= table.page) return own;
  return /\d/.test(own) && cellsOf(own).length === cellsOf(previous.header).length ? previous.header : own;
}

export function passagesOf({ parts }: DocumentText): Passage[] {
  const passages: Passage[] = [];
  for (const { element, start: offset } of parts) {
    const header = element.type === 'table' ? headerOf(element, passages.at(-1)) : undefined;
    for (const { start, end } of spansIn(element)) {
      const text = element.text.slice(start, end);
      const tokens = estimateTokens(text.replaceAll('\t', ' | ')) + 1;
      passages.push({
        index: passages.length,
        element,
        text,
        tokens,
        header,
        start: offset + start,
        end: offset + end,
      });
    }
  }
  return passages;
}

export const isHeaderRow = ({ text, header }: Passage): boolean => text.trim() === header?.trim();

export const tokensIn = (passages: Passage[]): number => passages.reduce((sum, { tokens }) => sum + tokens, 0);

/** The leading passages that fit in so many tokens, and at least one. */
export function leading(passages: Passage[], tokens: number): Passage[] {
  let room = tokens;
  const end = passages.findIndex((passage) => {
    room -= passage.tokens;
    return room < 0;
  });
  return end < 0 ? passages : passages.slice(0, Math.max(1, end));
}

function runToMarkdown([first, ...rest]: [Passage, ...Passage[]]): string {
  const { element, header } = first;
  const texts = [first, ...rest].map(({ text }) => text);
  if (header !== undefined) {
    return elementToMarkdown({ ...element, rows: [...(isHeaderRow(first) ? [] : [header]), ...texts].map(cellsOf) });
  }
  const text = texts.join('').trim();
  return isRunning(element) ? text : elementToMarkdown({ ...element, text });
}

/** Passages in the document's order, with a mark wherever some are left out. */
export function passagesToMarkdown(passages: Passage[]): string {
  const runs: [Passage, ...Passage[]][] = [];
  for (const passage of passages.toSorted((a, b) => a.index - b.index)) {
    const last = runs.at(-1)?.at(-1);
    if (last?.element === passage.element && last.index + 1 === passage.index) runs.at(-1)?.push(passage);
    else runs.push([passage]);
  }
  const follows = (run: [Passage, ...Passage[]], i: number): boolean =>
    run[0].index === (runs[i - 1]?.at(-1)?.index ?? -1) + 1;
  return runs.map((run, i) => `${follows(run, i) ? '' : `${GAP}\n`}${runToMarkdown(run)}`).join('\n\n');
}
