import type { Element } from '../../document/parsed.ts';
import type { PageContent } from '../content.ts';
import { blockToElement } from './elements.ts';
import { jointsOf } from './joints.ts';
import { findMargins } from './margins.ts';
import { pageToBlocks } from './page-blocks.ts';
import { assignRoles } from './roles.ts';
import { joinSequels } from './sequels.ts';
import { markStrayMargins } from './stray-margins.ts';

/** A document's elements in reading order. `onPage` hears of each page as its turn comes. */
export function layOut(pages: PageContent[], onPage: (number: number) => void = () => {}): Element[] {
  const margins = findMargins(pages);
  const blocks = pages.flatMap((page, i) => {
    onPage(page.sheet.number);
    return margins[i] ? pageToBlocks(page, margins[i]) : [];
  });
  markStrayMargins(blocks);
  const joint = jointsOf(blocks);
  return joinSequels(assignRoles(blocks)).map((block) => blockToElement(block, joint));
}
