import type { Element, ParsedDocument } from '../../parse/document.ts';
import { lexicon } from './lexicon.ts';
import { isContentWord, wordsOf } from './words.ts';

/** Words near the start that may say what the document is. */
export interface Title {
  text: string;
  /** From 0 to 1: how much its form and place are those of a title. */
  strength: number;
  /** Index of its element. */
  element: number;
}

const SEARCHED_CHARACTERS = 6000;
const SEARCHED_IN_A_PARAGRAPH = 400;
const MAX_LINE_WORDS = 16;
/** A title this far into the text counts half. */
const HALVING_CHARACTERS = 2500;

const CAPITALISED = String.raw`\p{Lu}[\p{L}\d'’®™/-]*`;
const CAPITALISED_RUN = new RegExp(`${CAPITALISED}(?:,? (?:(?:and|&|of|to|for) )?${CAPITALISED})*`, 'gu');
/** What follows these is about the parties or the date. */
const AFTER_TITLE = /(?<=\S)\s+(?:by and |between\b|among\b|dated\b|\(th)/i;
const AFTER_HEAD_WORD = /^(?:\d+|for|of|on|to|with|no|and)$/;

type Phrase = Omit<Title, 'element'>;

const isHeading = ({ type }: Element): boolean => type === 'title' || type === 'section_header';

/** In prose, "This Supply Agreement" names the document, and other capitalised names are only mentioned. */
function phrasesInProse(line: string): Phrase[] {
  return [...line.slice(0, SEARCHED_IN_A_PARAGRAPH).matchAll(CAPITALISED_RUN)].map(({ 0: text, index }) => {
    const ownName = /\bthis $/i.test(line.slice(0, index)) || /^this /i.test(text) || !/\p{Ll}/u.test(text);
    return { text: text.replace(/^this /i, ''), strength: ownName ? 0.9 : 0.4 };
  });
}

function phrasesOf(element: Element): Phrase[] {
  const lines = isHeading(element) ? [element.text.replace(/\s+/g, ' ')] : element.text.split(/[\n\t]/, 40);
  return lines.flatMap((whole) => {
    const [line = ''] = whole.slice(0, SEARCHED_IN_A_PARAGRAPH).split(AFTER_TITLE);
    const words = line.split(/\s+/);
    const lowerCase = words.filter((word) => /^\p{Ll}{2}/u.test(word) && !AFTER_HEAD_WORD.test(word));
    const sentence = /^this /i.test(line) || (!isHeading(element) && lowerCase.length > 3);
    if (sentence || words.length > MAX_LINE_WORDS) return phrasesInProse(whole);
    const labelled = element.type === 'table' || element.type === 'form_field' || /:\s*\S/.test(line);
    return [{ text: line, strength: isHeading(element) ? 1 : labelled ? 0.6 : 0.9 }];
  });
}

/** Whether the words name a kind of document: fully in "Tax Invoice 17", a little in "Invoice Date". */
function naming(words: string[], names: ReadonlySet<string>): number {
  let best = 0;
  const alone = words.filter(isContentWord).length === 1;
  for (const [end, word] of words.entries()) {
    const named = [0, 1, 2, 3].some((back) => back <= end && names.has(words.slice(end - back, end + 1).join(' ')));
    if (!named && !lexicon.genres.has(word)) continue;
    const next = words[end + 1];
    const isHead = next === undefined || AFTER_HEAD_WORD.test(next) || (lexicon.genres.has(word) && end > 0);
    // A bare "Agreement" says less than any fuller name further on.
    best = Math.max(best, (isHead ? 1 : 0.5) * (named ? 1 : alone ? 0.3 : 0.95));
  }
  return best;
}

const asKey = (name: string): string => wordsOf(name).join(' ');

/** The names that make a phrase a title: those of the common kinds, and `more`. */
export const titleNames = (more: string[]): Set<string> =>
  new Set([...lexicon.kinds.flatMap((kind) => kind.names), ...more].map(asKey));

/** The phrases near the start that name a kind of document, the likeliest title first. */
export function findTitles({ elements }: ParsedDocument, names: ReadonlySet<string>): Title[] {
  const titles: Title[] = [];
  let offset = 0;
  for (const [index, element] of elements.entries()) {
    if (offset > SEARCHED_CHARACTERS) break;
    // Legends and addresses push a title down, so the first lines weigh most by their order, not by their length.
    const nearness = 0.5 ** (offset / HALVING_CHARACTERS);
    for (const { text, strength } of phrasesOf(element)) {
      const named = naming(wordsOf(text), names);
      if (named > 0) titles.push({ text: text.trim(), strength: strength * named * nearness, element: index });
    }
    offset += Math.min(element.text.length, 150) + 20;
  }
  return titles.sort((a, b) => b.strength - a.strength);
}
