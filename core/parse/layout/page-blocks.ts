import { holdsCentre, type Rect } from '../../document/geometry.ts';
import type { Layer, PageContent } from '../content.ts';
import type { Run } from '../page.ts';
import { findTables } from '../tables/find.ts';
import { type Block, makeBlock } from './block.ts';
import { runsToFlows } from './columns.ts';
import { fieldToBlock } from './fields.ts';
import { findLineNumbers } from './line-numbers.ts';
import { runsToLines } from './lines.ts';
import type { Margins } from './margins.ts';
import { linesToParagraphs } from './paragraphs.ts';

/** How far below a field's top edge, in points, the top of its label may be. */
const FIELD_SLACK = 8;

function textBlocks({ frame, runs }: Layer, tables: Rect[]): Block[] {
  return runsToFlows(runs, tables).flatMap((flow) =>
    linesToParagraphs(runsToLines(flow.runs), flow.column).map((lines) => makeBlock('text', frame, lines, flow.column)),
  );
}

/** Puts a table, figure or field after all that is above it in its column, and after the columns to its left. */
function insert(blocks: Block[], inset: Block): void {
  const slack = inset.type === 'form_field' ? FIELD_SLACK : 0;
  const inOwnColumn = blocks.some(
    ({ column, lines }) => lines.length > 3 && holdsCentre({ ...column, top: 0, bottom: Infinity }, inset),
  );
  const follows = ({ column, top }: Block): boolean => {
    if (column.left >= inset.right) return false;
    return column.right > inset.left ? top < inset.top + slack : (inOwnColumn ? column.top : top) < inset.bottom;
  };
  blocks.splice(blocks.findLastIndex(follows) + 1, 0, inset);
}

/** A page's blocks in reading order. All its running text is of type `text` as yet. */
export function pageToBlocks(page: PageContent, margins: Margins): Block[] {
  const { frame } = page.main;
  const lineNumbers = findLineNumbers(margins.body);
  const body = lineNumbers.length > 0 ? margins.body.filter((run) => !lineNumbers.includes(run)) : margins.body;
  const { tables, rest } = findTables(body, page.rules, page.shades);
  const blocks = textBlocks(
    { frame, runs: rest },
    tables.map(({ box }) => box),
  );
  const cellsOf = (rows: Run[][][]): Block['cells'] => rows.map((row) => row.map(runsToLines));
  const insets = [
    ...tables.map(({ box, rows }) => ({ ...makeBlock('table', frame, [], undefined, box), cells: cellsOf(rows) })),
    ...page.figures.map((box) => makeBlock('figure', frame, [], undefined, box)),
    ...page.fields.map((field) => fieldToBlock(field, page.main)),
  ];
  for (const inset of insets.sort((a, b) => a.top - b.top || a.left - b.left)) insert(blocks, inset);
  const asides = page.others.flatMap((layer) => textBlocks(layer, [])).map((block) => ({ ...block, aside: true }));
  const numbering = lineNumbers.length > 0 ? [makeBlock('page_header', frame, runsToLines(lineNumbers))] : [];
  return [...margins.page_header, ...numbering, ...blocks, ...asides, ...margins.page_footer];
}
