import { union } from '../../document/geometry.ts';
import { type Rule, type Run, runToWords } from '../page.ts';
import { splitWhere } from './geometry.ts';
import { verticalsAt } from './ruling.ts';

const FILLER = /(?:[.·…] ?){4,}|…{2,}|[-=_─]{4,}/;
const FILLERS = new RegExp(` ?(${FILLER.source}) ?`, 'g');
/** Dashes that hold places in a short code, such as the days of a week in "----F--". */
const DASHED_CODE = /^(?=.*[^-])[-\p{L}\d]{5,8}$/u;
const ENDS_IN_FIGURES = /[\d%)] [-–(+$]?\d[\d.,]*[%)]?$/;
const WHOLE_FIGURE = /^[-–−+$€£(]*\d[\d.,]*[%)*]*$/;

/** Leader dots, or a rule typed as dashes. */
export const isFiller = (text: string): boolean => /^[-=_─.·… ]+$/.test(text) && FILLER.test(text);

export const hasFiller = (text: string): boolean => FILLER.test(text);

/** "12.5 13.1" is two figures; "12 500" and "12.5 (0.3)" are one. */
export function areTwoFigures(before: string, after: string): boolean {
  if (!WHOLE_FIGURE.test(before) || !WHOLE_FIGURE.test(after) || /^\(/.test(after)) return false;
  return !(/^\D*\d{1,3}$/.test(before) && /^\d{3}(?!\d)/.test(after));
}

const joinWords = (words: Run[]): Run => ({
  ...(words[0] as Run),
  ...union(words),
  text: words.map(({ text }) => text).join(' '),
  wordEdges: words.flatMap(({ left, right }) => [left, right]),
  confidences: words[0]?.confidences && words.flatMap(({ confidences = [] }) => confidences),
});

/** Leaders often touch the words at their ends. */
const detachFillers = (word: Run): Run[] =>
  hasFiller(word.text) && !DASHED_CODE.test(word.text)
    ? runToWords({ ...word, text: word.text.replace(FILLERS, ' $1 ').trim(), wordEdges: undefined }).map((part) => ({
        ...part,
        confidences: word.confidences,
      }))
    : [word];

const isDots = ({ text }: Run): boolean => /^[.·…]+$/.test(text);

/** A run cut wherever it may hold more than one cell: at a drawn line, around leaders and between figures. */
export function runToPieces(run: Run, down: readonly Rule[]): Run[] {
  const cuts = verticalsAt(down, run).filter(({ left }) => left > run.left + 2 && left < run.right - 2);
  const filled = hasFiller(run.text);
  const figures = ENDS_IN_FIGURES.test(run.text.slice(-24));
  if (run.rtl || (cuts.length === 0 && !filled && !figures)) return [run];
  const words = runToWords(run).flatMap(detachFillers);
  // Plain-text filings put "- " before each line that starts with a dash.
  if (/^- -{4}/.test(run.text)) words.splice(0, 2, joinWords(words.slice(0, 2)));
  const lastWord = words.findLastIndex(({ text }) => /\p{L}/u.test(text));
  const isPadding = (word: Run): boolean => filled && (isDots(word) || isFiller(word.text));
  const groups = splitWhere(
    words,
    (before, after) =>
      isPadding(before) !== isPadding(after) ||
      (isPadding(before) && !isDots(before)) ||
      (words.indexOf(before) > lastWord && areTwoFigures(before.text, after.text)) ||
      cuts.some(({ left }) => left > before.right - run.size / 2 && left < after.left + run.size / 2),
  );
  return groups.length === 1 ? [run] : groups.map(joinWords);
}
