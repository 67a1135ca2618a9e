// A web page printed to PDF keeps the page numbers and running lines of the paper that it was typed from. They fall
// anywhere on the new pages, so they are found by their sequence and not by their place.
import { isCentred, isMarginText, type LayoutBlock, sizeOf, textOf } from './block.ts';
import { MARGINS } from './tolerances.ts';
import { divisionOf, labelOf, pageNumberOf } from './wording.ts';

function markPageNumbers(blocks: LayoutBlock[]): void {
  const numbers = blocks.flatMap((block) => {
    const [line, second] = block.lines;
    // "(3)" and "3." number clauses.
    const isAlone = line && !second && !block.label && (block.type === 'page_number' || !/^\(|[.)]$/.test(line.text));
    const number = isAlone ? pageNumberOf(line.text) : undefined;
    return number === undefined ? [] : [{ block, value: Number(number) }];
  });
  for (const [i, { block, value }] of numbers.entries()) {
    // Numbers along a chart's axis count too, but stand close together.
    const isNext = (step: number): boolean => {
      const other = numbers[i + step];
      const isApart =
        other?.block.frame !== block.frame ||
        Math.abs(other.block.top - block.top) > MARGINS.numbersApartEm * sizeOf(block);
      return other?.value === value + Math.sign(step) && isApart;
    };
    if ([-2, -1, 1, 2].some(isNext) || /^(page|-.*-$)/i.test(textOf(block))) block.type = 'page_number';
  }
}

/** Marks the text that keeps coming just before or just after a page's number. */
function markRunningLines(blocks: LayoutBlock[], step: 1 | -1): void {
  const neighbours = new Map<string, LayoutBlock[]>();
  for (const [i, block] of blocks.entries()) {
    if (block.type !== 'page_number') continue;
    let at = i + step;
    while (blocks[at] && isMarginText(blocks[at] ?? block)) at += step;
    const neighbour = blocks[at];
    const text = neighbour?.type === 'text' ? textOf(neighbour) : '';
    if (!neighbour || text === '' || text.length > MARGINS.maxLength || divisionOf(text) === text) continue;
    neighbours.set(text, [...(neighbours.get(text) ?? []), neighbour]);
  }
  const pageCount = blocks.filter((block) => block.type === 'page_number').length;
  for (const same of neighbours.values()) {
    if (
      new Set(same).size <
      Math.max(MARGINS.minRepeats, Math.min(pageCount * MARGINS.besideNumberShare, MARGINS.besideNumberEnough))
    )
      continue;
    for (const block of same) block.type = step === 1 ? 'page_header' : 'page_footer';
  }
}

/** "Supply Agreement  Page 9 of 75", wherever it falls. */
function markCountingLines(blocks: LayoutBlock[]): void {
  const alike = new Map<string, LayoutBlock[]>();
  for (const block of blocks) {
    const text = block.lines.length <= 2 ? textOf(block) : '';
    if (text.length > MARGINS.maxCountingLength || !/\bpage \d+(?: of \d+)?$/i.test(text)) continue;
    const key = text.replace(/\d+/g, '');
    alike.set(key, [...(alike.get(key) ?? []), block]);
  }
  for (const same of alike.values()) {
    if (same.length >= MARGINS.minRepeats)
      for (const block of same) if (block.type === 'text') block.type = 'page_footer';
  }
}

/** Each page's first or last block of text, apart from what is marked already. */
function outermost(blocks: LayoutBlock[], side: 'page_header' | 'page_footer'): LayoutBlock[] {
  const byPage = new Map<number, LayoutBlock>();
  for (const block of blocks) {
    const page = block.frame.sheet.number;
    const counts = !isMarginText(block) && !block.aside && block.type !== 'figure';
    if (counts && (side === 'page_footer' || !byPage.has(page))) byPage.set(page, block);
  }
  return [...byPage.values()].filter(({ type }) => type === 'text');
}

/** A number alone in the middle of the last line, such as the "B-1" of an exhibit that has one page. */
function markLoneNumbers(blocks: LayoutBlock[]): void {
  for (const block of outermost(blocks, 'page_footer')) {
    const isMidPage = isCentred(block, { ...block, left: 0, right: block.frame.width }, sizeOf(block));
    if (isMidPage && /\d$/.test(textOf(block)) && Number(pageNumberOf(textOf(block))) <= MARGINS.maxLoneNumber)
      block.type = 'page_number';
  }
}

/** Marks the text that opens or closes many pages, at whatever height. On the first page it may be the title. */
function markRecurringEdges(blocks: LayoutBlock[], side: 'page_header' | 'page_footer'): void {
  const edges = outermost(blocks, side).filter((block) => side === 'page_footer' || block.frame.sheet.number > 1);
  const counts = new Map<string, number>();
  for (const text of [...edges, ...blocks.filter(({ type }) => type === side)].map(textOf))
    counts.set(text, (counts.get(text) ?? 0) + 1);
  const least = Math.max(
    MARGINS.minRepeats,
    Math.min((blocks.at(-1)?.frame.sheet.number ?? 0) * MARGINS.atEdgeShare, MARGINS.atEdgeEnough),
  );
  for (const block of edges) {
    const text = textOf(block);
    if (text.length <= MARGINS.maxLength && (counts.get(text) ?? 0) >= least && !labelOf(text)) block.type = side;
  }
}

/** "1041" or "INV-1041" in a short document numbers something else than its pages, even if it rises with them. */
function unmarkSerialNumbers(blocks: LayoutBlock[]): void {
  const pageCount = blocks.at(-1)?.frame.sheet.number ?? 0;
  for (const block of blocks) {
    if (block.type !== 'page_number') continue;
    const text = textOf(block);
    const number = pageNumberOf(text) ?? '';
    const highest = Math.max(/^[A-Z]+ ?-/.test(text) ? MARGINS.maxLetteredPage : MARGINS.maxFirstPage, 2 * pageCount);
    const isSerial = (Number(number) > highest || /^0\d\d/.test(number)) && !/^\W*(?:pa|pá|pg|p\.|seite)/i.test(text);
    if (isSerial) block.type = block.top < block.frame.height / 2 ? 'page_header' : 'page_footer';
  }
}

export function markDisplacedMargins(blocks: LayoutBlock[]): void {
  markCountingLines(blocks);
  markPageNumbers(blocks);
  for (const side of ['page_header', 'page_footer', 'page_header', 'page_footer'] as const)
    markRecurringEdges(blocks, side);
  markLoneNumbers(blocks);
  for (const step of [1, -1, 1, -1] as const) markRunningLines(blocks, step);
  unmarkSerialNumbers(blocks);
}
