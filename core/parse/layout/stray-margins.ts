// A web page printed to PDF keeps the page numbers and running lines of the paper that it was typed from. They fall
// anywhere on the new pages, so they are found by their sequence and not by their place.
import { type Block, isCentred, isFurniture, sizeOf, textOf } from './block.ts';
import { divisionOf, pageNumberOf } from './wording.ts';

const MIN_REPEATS = 3;
const MAX_RUNNING_LENGTH = 400;

function standsAsPageNumber(block: Block, next: Block | undefined): boolean {
  const { column, frame } = block;
  const size = sizeOf(block);
  const isLast = next?.frame.sheet !== frame.sheet || isFurniture(next);
  const sheet = { ...column, left: 0, right: frame.width };
  return (
    isLast ||
    isCentred(block, column, size) ||
    isCentred(block, sheet, size) ||
    block.left > 0.8 * frame.width ||
    /^(page|-)/i.test(textOf(block))
  );
}

function markPageNumbers(blocks: Block[]): void {
  const numbers = blocks.flatMap((block, i) => {
    const [line, second] = block.lines;
    const number = line && !second && !block.label ? pageNumberOf(line.text) : undefined;
    const stands =
      number !== undefined &&
      (block.type === 'page_number' || (!/^\(|\)$/.test(line?.text ?? '') && standsAsPageNumber(block, blocks[i + 1])));
    return stands ? [{ block, value: Number(number) }] : [];
  });
  for (const [i, { block, value }] of numbers.entries()) {
    const counts = [-2, -1, 1, 2].some((step) => numbers[i + step]?.value === value + Math.sign(step));
    if (counts || /^(page|-.*-$)/i.test(textOf(block))) block.type = 'page_number';
  }
}

/** Marks the text that keeps coming just before or just after a page's number. */
function markRunningLines(blocks: Block[], step: 1 | -1): void {
  const neighbours = new Map<string, Block[]>();
  for (const [i, block] of blocks.entries()) {
    if (block.type !== 'page_number') continue;
    let at = i + step;
    while (blocks[at] && isFurniture(blocks[at] ?? block)) at += step;
    const neighbour = blocks[at];
    const text = neighbour?.type === 'text' ? textOf(neighbour) : '';
    if (!neighbour || text === '' || text.length > MAX_RUNNING_LENGTH || divisionOf(text) === text) continue;
    neighbours.set(text, [...(neighbours.get(text) ?? []), neighbour]);
  }
  const pageCount = blocks.filter((block) => block.type === 'page_number').length;
  for (const same of neighbours.values()) {
    if (new Set(same).size < Math.max(MIN_REPEATS, pageCount / 5)) continue;
    for (const block of same) block.type = step === 1 ? 'page_header' : 'page_footer';
  }
}

export function markStrayMargins(blocks: Block[]): void {
  markPageNumbers(blocks);
  for (const step of [1, -1, 1, -1] as const) markRunningLines(blocks, step);
}
