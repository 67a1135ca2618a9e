import type { Form } from './form.ts';
import { areLevel, elementToSnippets, heightOf, type Snippet, type Stretch } from './snippets.ts';

export interface Tick {
  option: Stretch;
  isTicked: boolean;
  /** The line that it stands in. */
  snippet: Snippet;
}

const BOX = /([☑☒⊠✓✔✗✘◉]|\[ ?[xX✓] ?\]|\([xX]\))|[☐□○❏]|\[ ?\]|\( \)/g;
const TICKED_FIELD = ': checked';
/** How far below their question options may be listed. */
const OPTIONS_DEPTH_EM = 9;

export const firstBoxIn = (text: string): number => [...text.matchAll(BOX)][0]?.index ?? Infinity;

/** Boxes printed as characters. Their words follow them, unless the line ends in a box. */
function printedTicks(snippet: Snippet): Tick[] {
  const { element, start, text } = snippet;
  const boxes = [...text.matchAll(BOX)].map((box) => ({
    from: box.index,
    to: box.index + box[0].length,
    mark: box[1],
  }));
  const trails = boxes.at(-1)?.to === text.length;
  return boxes.flatMap(({ from, to, mark }, index) => {
    const opening = index > 0 ? (boxes[index - 1]?.to ?? 0) : text.slice(0, from).search(/[^:?]*$/);
    const [first, last] = trails ? [opening, from] : [to, boxes[index + 1]?.from ?? text.length];
    const words = /\S(?:.*\S)?/.exec(text.slice(first, last));
    if (!words) return [];
    const at = start + first + words.index;
    return { option: { element, start: at, end: at + words[0].length }, isTicked: mark !== undefined, snippet };
  });
}

/** Every box to tick on a form, printed or filled in. Of a fillable form's boxes, the parse has only the ticked. */
export function findTicks({ snippets, fields }: Form): Tick[] {
  const filled = fields
    .filter(({ text }) => text.endsWith(TICKED_FIELD))
    .flatMap((element) => {
      const option = { element, start: 0, end: element.text.length - TICKED_FIELD.length };
      return elementToSnippets(element).map((snippet) => ({ option, isTicked: true, snippet }));
    });
  return [...filled, ...snippets.flatMap(printedTicks)];
}

/** The boxes that answer a label: those after it on its line and those under it, as far as the next question. */
export function ticksAt(form: Form, ticks: Tick[], label: Snippet): Tick[] {
  const em = heightOf(label);
  const near = ticks.filter(({ snippet }) => snippet.page === label.page && snippet.right > label.left);
  const opensAnother = (other: Snippet): boolean =>
    other !== label && other.page === label.page && (/[:?]/.test(other.text) || /^\d{1,2}[.)] /.test(other.text));
  const questions = form.snippets.filter(opensAnother);
  const right = Math.min(...questions.filter((q) => areLevel(q, label) && q.left > label.left).map(({ left }) => left));
  const bottom = Math.min(
    label.bottom + OPTIONS_DEPTH_EM * em,
    ...questions
      .filter((q) => q.top > label.top + em / 2 && q.left < right && q.right > label.left)
      .map(({ top }) => top),
  );
  const within = near.filter(({ snippet }) => snippet.left < right);
  const beside = within.filter(({ snippet }) => areLevel(snippet, label));
  if (beside.length > 0) return beside;
  return within.filter(({ snippet }) => snippet.top > label.top && snippet.bottom < bottom + em / 2);
}
