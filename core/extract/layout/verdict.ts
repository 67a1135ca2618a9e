import { holdsCentre } from '../../document/geometry.ts';
import { plain } from '../../fields/found.ts';
import { absent, type Result } from '../answers/results.ts';
import type { Form } from './form.ts';

/** The chance that a field with no label on a form is truly absent. */
export const UNLABELLED_IS_ABSENT = 0.7;
/** The reader of prose is calibrated on contracts, and is not to be relied on for a form's small print. */
const MOST_FOR_PROSE_ON_FORM = 0.6;
const SURE_OF_PROSE = 0.8;
/** Below this, a label only resembles the field's. */
const FAIR_LABEL = 0.6;
const FEWEST_SENTENCE_WORDS = 7;

export const valueKey = ({ value }: Pick<Result, 'value'>): string =>
  typeof value === 'string' ? plain(value) : JSON.stringify(value);

function standsInSentence(form: Form, { text, citations: [citation] }: Result): boolean {
  const [left = 0, top = 0, right = 0, bottom = 0] = citation?.box ?? [];
  const line = form.snippets.find(
    (snippet) => snippet.page === citation?.page && holdsCentre(snippet, { left, top, right, bottom }),
  );
  if (!line) return !text?.includes('__');
  return !line.cell && (line.text.match(/(?<!\S)\p{Ll}/gu)?.length ?? 0) * 2 >= FEWEST_SENTENCE_WORDS;
}

/** Weighs what the layout says of a field against what the prose says. On a form, words near a value prove nothing. */
export function chooseAnswer(form: Form, byLayout: Result | undefined, byProse: Result): Result {
  if (form.isWhole) {
    const isSure = byProse.value !== null && byProse.confidence >= SURE_OF_PROSE;
    const isInSentence = byProse.value !== null && standsInSentence(form, byProse);
    if (byLayout && !(byLayout.confidence < FAIR_LABEL && isSure && isInSentence)) return byLayout;
    if (!isSure && !isInSentence) return absent(UNLABELLED_IS_ABSENT);
    return { ...byProse, confidence: Math.min(byProse.confidence, MOST_FOR_PROSE_ON_FORM) };
  }
  if (!byLayout) return byProse;
  if (byProse.value === null) return byLayout;
  const [winner, loser] = byLayout.confidence > byProse.confidence ? [byLayout, byProse] : [byProse, byLayout];
  if (valueKey(winner) === valueKey(loser) || winner === byProse) return winner;
  return { ...winner, confidence: winner.confidence * (1 - loser.confidence / 4) };
}
