import { holdsCentre, type Rect } from '../../document/geometry.ts';
import type { Layer, PageContent } from '../content.ts';
import { compose, type Frame, invert, transformRect } from '../frame.ts';
import type { Run } from '../page.ts';
import { findTables } from './find.ts';
import { groupByLine } from './phrases.ts';
import type { PageTable } from './table.ts';
import { findWatermark } from './watermark.ts';

/** A table that runs on to the next page may have this many lines under it, such as "continued". */
const MAX_LINES_UNDER_OPEN_TABLE = 3;
const MIN_TURNED_TABLE_RUNS = 4;

interface FramedTable extends PageTable {
  /** The frame of `box` and of the cells' runs. */
  frame: Frame;
  /** Its box in the frame of the page's main text. */
  place: Rect;
}

export interface PageTables {
  tables: FramedTable[];
  /** The main text outside the tables. */
  rest: Run[];
  /** Text at other angles that is in no table, and any level watermark. */
  others: Layer[];
}

/** The table that a page ends with. */
function openTableOf({ tables, rest }: PageTables): PageTable | undefined {
  const last = tables.findLast(({ box, place }) => box === place);
  const under = last ? rest.filter(({ top }) => top > last.box.bottom) : [];
  return groupByLine(under).length <= MAX_LINES_UNDER_OPEN_TABLE ? last : undefined;
}

/** The tables in text at a right angle to the page's. Turned headings of an upright table are not one. */
function findTurnedTables(
  page: PageContent,
  { frame, runs }: Layer,
  upright: FramedTable[],
): { tables: FramedTable[]; rest: Run[] } {
  if (frame.degrees % 90 !== 0 || runs.length < MIN_TURNED_TABLE_RUNS) return { tables: [], rest: runs };
  const toLayer = compose(page.main.frame.toSheet, invert(frame.toSheet));
  const turn = <T extends Rect>(rect: T): T => ({ ...rect, ...transformRect(rect, toLayer) });
  const found = findTables(runs, page.rules.map(turn), page.shades.map(turn));
  const tables = found.tables.map((table) => ({ ...table, frame, place: transformRect(table.box, invert(toLayer)) }));
  const isHeadings = tables.some(({ place }) => upright.some(({ box }) => holdsCentre(box, place)));
  return isHeadings ? { tables: [], rest: runs } : { tables, rest: found.rest };
}

/** Every table of a page, upright or turned. `previous` is the result for the page before. */
export function findPageTables(page: PageContent, body: Run[], previous?: PageTables): PageTables {
  const { frame } = page.main;
  const watermark = new Set(findWatermark(body));
  const runs = watermark.size > 0 ? body.filter((run) => !watermark.has(run)) : body;
  const { tables, rest } = findTables(runs, page.rules, page.shades, previous && openTableOf(previous));
  const upright = tables.map((table) => ({ ...table, frame, place: table.box }));
  const turned = page.others.map((layer) => ({ frame: layer.frame, ...findTurnedTables(page, layer, upright) }));
  const others = [...turned.map((each) => ({ frame: each.frame, runs: each.rest })), { frame, runs: [...watermark] }];
  return {
    tables: [...upright, ...turned.flatMap((each) => each.tables)],
    rest,
    others: others.filter((layer) => layer.runs.length > 0),
  };
}
