import type { Layer, PageContent } from '../content.ts';
import type { Element } from '../document.ts';
import { union } from '../page.ts';
import { type Block, textOf } from './block.ts';
import { blockToElement } from './elements.ts';
import { runsToLines } from './lines.ts';
import { linesToParagraphs } from './paragraphs.ts';
import { isCapitals } from './wording.ts';

function layerToBlocks({ frame, runs }: Layer): Block[] {
  const column = union(runs);
  return linesToParagraphs(runsToLines(runs)).map((lines) => ({ type: 'text', frame, lines, column, sequels: [] }));
}

export function layOut(pages: PageContent[]): Element[] {
  const blocks = pages.flatMap(({ main, others }) => [main, ...others].flatMap(layerToBlocks));
  let titled = false;
  for (const block of blocks) {
    const text = textOf(block);
    if (/^\W*\d{1,3}\W*$/.test(text) && (block.lines[0]?.top ?? 0) > 0.85 * block.frame.height)
      block.type = 'page_number';
    if (text.length > 120 || !isCapitals(text)) continue;
    block.type = titled || /\d/.test(text) ? 'section_header' : 'title';
    titled ||= block.type === 'title';
  }
  return blocks.map(blockToElement);
}
