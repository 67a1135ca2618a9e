import { blocksToBands, heightOfBands, isBlank, placeBands } from './bands.ts';
import type { Block, PageMargins } from './blocks.ts';
import { type Band, emptyBand } from './lines.ts';

/** US Letter, in points. */
export const PAGE = { width: 612, height: 792 };
/** In points: the white space at the sides, above a header and below a footer, and between those and the text. */
const [SIDE, EDGE, GAP] = [54, 30, 24];
const MAX_MARGIN_HEIGHT = 160;
export const TEXT_WIDTH = PAGE.width - 2 * SIDE;
const AREA = { width: TEXT_WIDTH, height: PAGE.height - 2 * (EDGE + GAP), scale: 1 };

const NO_MARGINS: PageMargins = { header: [], footer: [] };

function withNumbers(blocks: Block[], numbers: { page: number; pages: number }): Block[] {
  return blocks.map((block) => {
    if (block.type === 'table')
      return {
        ...block,
        rows: block.rows.map((row) => row.map((cell) => ({ ...cell, blocks: withNumbers(cell.blocks, numbers) }))),
      };
    if (block.type !== 'paragraph') return block;
    return {
      ...block,
      parts: block.parts.map((part) => (part.field ? { ...part, text: `${numbers[part.field]}` } : part)),
    };
  });
}

function marginToBands(blocks: Block[]): Band[] {
  const all = blocksToBands(blocks, { ...AREA, height: MAX_MARGIN_HEIGHT });
  const bands = all.slice(0, all.findLastIndex((band) => !isBlank(band)) + 1);
  const excess = heightOfBands(bands) / MAX_MARGIN_HEIGHT;
  return excess <= 1
    ? bands
    : blocksToBands(blocks, { ...AREA, height: MAX_MARGIN_HEIGHT / excess, scale: 1 / excess });
}

interface FilledPage {
  content: Band;
  margins: PageMargins;
  /** Where the next band goes, and where the text must end. */
  y: number;
  limit: number;
}

function newPage(margins: PageMargins): FilledPage {
  const [y = 0, foot = 0] = [margins.header, margins.footer].map(
    (blocks) => EDGE + GAP + heightOfBands(marginToBands(blocks)),
  );
  return { content: emptyBand(PAGE.height), margins, y, limit: PAGE.height - foot };
}

/** Each page as one band. There is at least one. */
export function blocksToPages(blocks: Block[]): Band[] {
  const pages: FilledPage[] = [];
  let [first, rest] = [NO_MARGINS, NO_MARGINS];
  let page: FilledPage | undefined;
  for (const block of blocks) {
    if (block.type === 'margins') ({ first, rest } = block);
    if (block.type === 'page_break') page = undefined;
    for (const band of blocksToBands([block], AREA)) {
      if (!page || page.y + band.height > page.limit) {
        page = isBlank(band) ? undefined : newPage(first);
        if (!page) continue;
        pages.push(page);
        first = rest;
      }
      placeBands(page.content, [band], SIDE, page.y);
      page.y += band.height;
    }
  }
  if (pages.length === 0) pages.push(newPage(first));
  return pages.map(({ content, margins, limit }, i) => {
    const numbers = { page: i + 1, pages: pages.length };
    placeBands(content, marginToBands(withNumbers(margins.header, numbers)), SIDE, EDGE);
    placeBands(content, marginToBands(withNumbers(margins.footer, numbers)), SIDE, limit + GAP);
    return content;
  });
}
