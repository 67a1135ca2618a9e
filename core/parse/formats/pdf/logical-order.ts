import { type Run, runToWords } from '../../page.ts';
import { RIGHT_TO_LEFT } from './glyph.ts';

/** Within a right-to-left word, numbers and Latin letters still read from the left. */
const LEFT_TO_RIGHT_PART =
  /[a-z\d\u0660-\u0669\u06f0-\u06f9]+(?:[.,:/@_\u066b\u066c-][a-z\d\u0660-\u0669\u06f0-\u06f9]+)*|./gisu;

function toReadingOrder(word: Run): Run {
  if (!RIGHT_TO_LEFT.test(word.text) || !/[\p{L}\p{M}]/u.test(word.text)) return word;
  const text = (word.text.match(LEFT_TO_RIGHT_PART) ?? []).reverse().join('');
  return { ...word, text: text.normalize('NFC'), rtl: true };
}

/** A run of glyphs as drawn, from left to right, as text is typed. Right-to-left text becomes one run a word. */
export function finishRun(run: Run): Run[] {
  if (RIGHT_TO_LEFT.test(run.text)) return runToWords(run).map(toReadingOrder);
  run.text = run.text.normalize('NFC');
  return [run];
}
