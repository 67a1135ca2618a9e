import type { Element } from '../../document/parsed.ts';
import type { PageContent } from '../content.ts';
import { joinContinuations } from './continuations.ts';
import { createLineJoiner } from './dehyphenate.ts';
import { markDisplacedMargins } from './displaced-margins.ts';
import { blockToElement } from './elements.ts';
import { findMargins } from './margins.ts';
import { pageToBlocks } from './page-blocks.ts';
import { assignRoles } from './roles.ts';

/** A document's elements in reading order. `onPage` hears of each page as its turn comes. */
export function layOut(pages: PageContent[], onPage: (number: number) => void = () => {}): Element[] {
  const margins = findMargins(pages);
  const blocks = pages.flatMap((page, i) => {
    onPage(page.sheet.number);
    return margins[i] ? pageToBlocks(page, margins[i]) : [];
  });
  markDisplacedMargins(blocks);
  const joiner = createLineJoiner(blocks);
  return joinContinuations(assignRoles(blocks)).map((block) => blockToElement(block, joiner));
}
