import { type Stretch, textOf } from './snippets.ts';

export interface Tick {
  option: Stretch;
  isTicked: boolean;
}

const OPTION = /(?:([☑☒✓✔]|\[[xX✓]\]|\([xX]\))|[☐□]|\[ ?\]|\( \))\s*([^☑☒✓✔☐□[(\t\n]*[^☑☒✓✔☐□[(\s])/dgu;

/** Boxes to tick, printed as characters, each with the words after it; or a form field that is a ticked box. */
export function findTicks(stretch: Stretch): Tick[] {
  const { element, start } = stretch;
  const text = textOf(stretch);
  if (element.type === 'form_field' && text.endsWith(': checked')) {
    return [{ option: { element, start, end: start + text.lastIndexOf(':') }, isTicked: true }];
  }
  return [...text.matchAll(OPTION)].map((match) => {
    const [from, to] = match.indices?.[2] ?? [0, 0];
    return { option: { element, start: start + from, end: start + to }, isTicked: match[1] !== undefined };
  });
}
