import { isMarginText, type LayoutBlock, sizeOf } from './block.ts';
import { continuesSentence, isFull, opensClause } from './paragraphs.ts';
import { PARAGRAPH } from './tolerances.ts';
import { endsSentence, labelOf } from './wording.ts';

/** What a sentence may skip on its way to the next column or page. */
const interrupts = (block: LayoutBlock): boolean =>
  isMarginText(block) || block.aside === true || ['footnote', 'figure', 'caption'].includes(block.type);

/** Notices, listings and a figure's labels are set smaller than the paragraph that they break into. */
const isSmallPrint = (block: LayoutBlock, paragraph: LayoutBlock): boolean =>
  block.type === 'text' &&
  paragraph.lines.length > 1 &&
  !endsSentence(paragraph.lines.at(-1)?.text ?? '') &&
  sizeOf(block) < PARAGRAPH.smallPrintShare * sizeOf(paragraph) &&
  block.frame.sheet.number <= paragraph.frame.sheet.number + 1;

function isContinuation(before: LayoutBlock, after: LayoutBlock, interrupted: boolean): boolean {
  const [line, next] = [before.lines.at(-1), after.lines[0]];
  if (before.column.keepsLines) return false;
  if (!line || !next || endsSentence(line.text) || Math.abs(line.size - next.size) > PARAGRAPH.sizeChange * line.size)
    return false;
  const isBroken =
    interrupted ||
    before.frame !== after.frame ||
    (before.column !== after.column && after.top < before.bottom - line.size);
  const full = isFull(line, next, before.column);
  // Blank space in mid-sentence is what is left of an earlier page break.
  if (!isBroken)
    return (
      (full || before.lines.length > 2) &&
      continuesSentence(line, next) &&
      line.text.length > PARAGRAPH.minBrokenLength &&
      !/[;,]( and| or)?$/.test(line.text)
    );
  if (continuesSentence(line, next))
    return full || before.lines.length > 1 || line.text.length > PARAGRAPH.minBrokenLength;
  return (
    full &&
    !opensClause(line, next, full) &&
    labelOf(next.text) === undefined &&
    line.text.length > PARAGRAPH.minBrokenLength
  );
}

/** Joins each paragraph that breaks off in mid-sentence to its rest. What stood between them follows the whole. */
export function joinContinuations(blocks: LayoutBlock[]): LayoutBlock[] {
  const joined: LayoutBlock[] = [];
  let open: LayoutBlock | undefined;
  let interrupted = false;
  for (const block of blocks) {
    const last = open?.continuations.at(-1) ?? open;
    if (interrupts(block) || (last && isSmallPrint(block, last))) {
      interrupted = true;
      joined.push(block);
      continue;
    }
    if (open && last && block.type === 'text' && isContinuation(last, block, interrupted)) {
      open.continuations.push(block);
    } else {
      joined.push(block);
      open = block.type === 'text' ? block : undefined;
    }
    interrupted = false;
  }
  return joined;
}
