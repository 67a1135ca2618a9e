import type { TextSpan } from './found.ts';

const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}]';
/** Scripts without spaces have a word to a character. A number keeps its marks, so that 1,250 is not 1.250 or 250. */
const WORD = new RegExp(
  `\\p{Nd}+(?:\\.\\p{Nd}+|,\\p{Nd}{1,3}(?!\\p{Nd}))*|${UNSPACED}\\p{M}*|(?:(?!${UNSPACED})[\\p{L}\\p{M}])+|[%\\p{Sc}]|[*●]+`,
  'gu',
);
const ELLIPSIS = /\[?(?:…|\.{3,})\]?/;
const LONGEST_ELLIPSIS_CHARACTERS = 600;
/** A quote may differ from the document in one place, by this share of its words. */
const MISQUOTED_SHARE = 0.2;
const CHARACTERS_PER_WORD = 12;

export interface Located extends TextSpan {
  /** False where the quote left out or changed some words. */
  whole: boolean;
}

const isNumber = (word: string): boolean => word.startsWith('<');

/** Case, accents, spaces, hyphens and punctuation do not count. Every digit does. */
function wordsIn(text: string): (TextSpan & { word: string })[] {
  return [...text.matchAll(WORD)].map(({ 0: printed, index }) => {
    const folded = printed
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\u0300-\u036f]/g, '');
    return { start: index, end: index + printed.length, word: /^\p{Nd}/u.test(folded) ? `<${folded}>` : folded };
  });
}

const spell = (text: string): string[] => wordsIn(text).map(({ word }) => word);

interface Locator {
  /** Every place where these very words stand. */
  exact(quote: string): TextSpan[];
  /** The same, or failing that, where the quote stands with an ellipsis or one small slip in its words. */
  find(quote: string): Located[];
}

export function locatorOf(text: string): Locator {
  // Both map an offset in `letters` to one in `text`: a match must begin and end with a word.
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  let letters = '';
  for (const { start, end, word } of wordsIn(text)) {
    starts.set(letters.length, start);
    letters += word;
    ends.set(letters.length, end);
  }

  function spansOf(words: string[]): TextSpan[] {
    const wanted = words.join('');
    const spans: TextSpan[] = [];
    for (let at = wanted ? letters.indexOf(wanted) : -1; at >= 0; at = letters.indexOf(wanted, at + 1)) {
      const [start, end] = [starts.get(at), ends.get(at + wanted.length)];
      if (start !== undefined && end !== undefined) spans.push({ start, end });
    }
    return spans;
  }

  const joined = (heads: TextSpan[], tails: TextSpan[], gap: number): TextSpan[] =>
    heads.flatMap((head) => {
      const tail = tails.find(({ start }) => start >= head.end);
      return tail && tail.start - head.end <= gap ? [{ start: head.start, end: tail.end }] : [];
    });

  function elided(quote: string): TextSpan[] {
    const pieces = quote
      .split(ELLIPSIS)
      .map(spell)
      .filter((words) => words.length > 0);
    if (pieces.length < 2) return [];
    return pieces.map(spansOf).reduce((heads, tails) => joined(heads, tails, LONGEST_ELLIPSIS_CHARACTERS));
  }

  function misquoted(words: string[]): TextSpan[] {
    const slips = Math.floor(words.length * MISQUOTED_SHARE);
    if (slips === 0) return [];
    const numbers = words.filter(isNumber).join();
    let kept = 0;
    while (kept < words.length && spansOf(words.slice(0, kept + 1)).length > 0) kept += 1;
    const heads = spansOf(words.slice(0, kept));
    for (let resumed = kept; resumed <= Math.min(kept + slips, words.length); resumed += 1) {
      const tails = spansOf(words.slice(resumed));
      const around = joined(heads, tails, (slips + 1) * CHARACTERS_PER_WORD);
      const spans = [...around, ...(resumed === words.length ? heads : []), ...(resumed <= slips ? tails : [])];
      const sound = spans.filter(({ start, end }) => spell(text.slice(start, end)).filter(isNumber).join() === numbers);
      if (sound.length > 0) return sound;
    }
    return [];
  }

  const exact = (quote: string): TextSpan[] => spansOf(spell(quote));
  return {
    exact,
    find(quote) {
      const spans = exact(quote);
      if (spans.length > 0) return spans.map((span) => ({ ...span, whole: true }));
      return (ELLIPSIS.test(quote) ? elided(quote) : misquoted(spell(quote))).map((span) => ({
        ...span,
        whole: false,
      }));
    },
  };
}
