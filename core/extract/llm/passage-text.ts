import { elementToMarkdown } from '../../document/markdown.ts';
import { cellsOf, isHeaderRow, type Passage } from './passages.ts';

const GAP = '[…]';

type Run = [Passage, ...Passage[]];

function runToText(run: Run): string {
  const [first] = run;
  const texts = run.map(({ text }) => text);
  if (first.header === undefined) return texts.join('').trim();
  const rows = [...(isHeaderRow(first) ? [] : [first.header]), ...texts].map(cellsOf);
  return elementToMarkdown({ ...first.element, rows });
}

const isSameBlock = (a: Passage, b: Passage): boolean =>
  a.element === b.element || (a.header === undefined && b.header === undefined);

/** Those of a passage's headings that it does not print itself, and that the passage before it is not under too. */
function missingHeadings({ heading, text }: Passage, previous: Passage | undefined): string[] {
  const shown = previous?.heading.split(' / ') ?? [];
  return heading.split(' / ').filter((part) => !text.includes(part) && !shown.includes(part));
}

/** Passages in the document's order. Wherever some are left out there is a mark, and the headings of what follows. */
export function passagesToText(passages: Passage[]): string {
  const runs: Run[] = [];
  for (const passage of passages.toSorted((a, b) => a.index - b.index)) {
    const last = runs.at(-1)?.at(-1);
    if (last && last.index + 1 === passage.index && isSameBlock(last, passage)) runs.at(-1)?.push(passage);
    else runs.push([passage]);
  }
  const blocks = runs.map((run, i) => {
    const previous = runs[i - 1]?.at(-1);
    if (run[0].index === (previous?.index ?? -1) + 1) return runToText(run);
    const headings = missingHeadings(run[0], previous).join(' / ');
    return `${GAP}\n${headings && `## ${headings}\n`}${runToText(run)}`;
  });
  return blocks.join('\n\n');
}
