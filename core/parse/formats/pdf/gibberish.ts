import type { Run } from '../../page.ts';

/** Enough runs of a font, and characters of a run, to judge it by. */
const [SAMPLE_RUNS, SAMPLE_LENGTH] = [60, 40];
const SIGNS = /[!#$%&+<=>?@\\^]/g;
/** Signs where writers put them: "$5", "5%", "R&D", "x=1", "why?", and a row of one sign. */
const USUAL_SIGNS = /[$#+<>]\(?[\d[_*]|[\d)\]]%|\w[&@=+]\w|\w[!?]$|(.)\1+/g;
const MIN_SIGN_SHARE = 0.12;

/**
 * Whether one font's text is noise such as `"7+%-`. A font that is cut down to the letters in use often numbers them
 * from "!" upwards, and still claims a standard encoding.
 */
export function isGibberish(runs: Run[]): boolean {
  const words = runs.slice(0, SAMPLE_RUNS).flatMap(({ text }) => text.slice(0, SAMPLE_LENGTH).split(' '));
  if (words.filter((word) => /\p{Ll}{3}/u.test(word)).length > words.length / 5) return false;
  const signs = words.flatMap((word) => (word.length > 2 && word.replace(USUAL_SIGNS, '').match(SIGNS)) || []);
  return new Set(signs).size > 1 && signs.length > MIN_SIGN_SHARE * words.join('').length;
}
