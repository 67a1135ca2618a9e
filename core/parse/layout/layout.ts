import type { Element } from '../../document/parsed.ts';
import type { PageContent } from '../content.ts';
import type { PageTables } from '../tables/page-tables.ts';
import { joinContinuations } from './continuations.ts';
import { createLineJoiner } from './dehyphenate.ts';
import { markDisplacedMargins } from './displaced-margins.ts';
import { blockToElement } from './elements.ts';
import { findMargins } from './margins.ts';
import { pageToBlocks } from './page-blocks.ts';
import { assignRoles } from './roles.ts';
import { splitSpread } from './spreads.ts';

/** A document's elements in reading order. `onPage` is called for each page before it is laid out. */
export function layOut(sheets: PageContent[], onPage: (number: number) => void = () => {}): Element[] {
  const pages = sheets.flatMap(splitSpread);
  const margins = findMargins(pages);
  let tables: PageTables | undefined;
  const blocks = pages.flatMap((page, i) => {
    onPage(page.sheet.number);
    const laidOut = margins[i] && pageToBlocks(page, margins[i], tables);
    tables = laidOut?.tables;
    return laidOut?.blocks ?? [];
  });
  markDisplacedMargins(blocks);
  const joiner = createLineJoiner(blocks);
  return joinContinuations(assignRoles(blocks)).map((block) => blockToElement(block, joiner));
}
