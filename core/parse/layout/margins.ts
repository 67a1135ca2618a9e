import type { PageContent } from '../content.ts';
import type { Run } from '../page.ts';
import { type LayoutBlock, makeBlock } from './block.ts';
import { type LayoutLine, runsToLines } from './lines.ts';
import { MARGINS } from './tolerances.ts';
import { divisionOf, pageNumberOf } from './wording.ts';

/** A running line is on the pages near it too; left and right pages may differ. */
const NEARBY_PAGES = [-2, -1, 1, 2];

type Side = 'page_header' | 'page_footer';

/** A page's outermost lines on one side, from the edge in, and one more. */
function edgeLines({ main }: PageContent, side: Side): LayoutLine[] {
  const { height } = main.frame;
  const reach = (MARGINS.share + MARGINS.innerLineShare) * height;
  const lines = runsToLines(
    main.runs.filter((run) => (side === 'page_header' ? run.top < reach : run.bottom > height - reach)),
  );
  return (side === 'page_header' ? lines : lines.reverse()).slice(0, MARGINS.maxLines + 1);
}

const masked = (text: string): string => text.replace(/\d+/g, '#').replaceAll(' ', '');

/** The same line at the same height, but for numbers that count the pages. */
function recurs(line: LayoutLine, other: LayoutLine): boolean {
  if (
    Math.abs(line.top - other.top) > line.size ||
    Math.abs(line.text.length - other.text.length) > MARGINS.maxLengthChange
  )
    return false;
  if (line.text === other.text) return true;
  if (masked(line.text) !== masked(other.text) || divisionOf(line.text)?.length === line.text.length) return false;
  const others = other.text.match(/\d+/g) ?? [];
  const steps = (line.text.match(/\d+/g) ?? []).map((number, i) => Math.abs(Number(number) - Number(others[i])));
  return steps.every((step) => step <= 2) && steps.filter((step) => step > 0).length <= 2;
}

/** Whether the line stands over the cells of the next, as the headings of a table with padded rows do. */
function headsColumns(line: LayoutLine, next: LayoutLine): boolean {
  if (next.top - line.bottom > MARGINS.rowGapEm * line.size) return false;
  const [headings = [], cells = []] = [line, next].map((one) => splitAtGaps(one, MARGINS.cellGapEm));
  const isHeaded = (cell: LayoutLine): boolean =>
    headings.some(({ left, right }) => left < cell.right && cell.left < right);
  return Math.min(headings.length, cells.length) >= MARGINS.minColumns && cells.every(isHeaded);
}

/** How many of a page's edge lines are running lines. */
function countRunning(edges: LayoutLine[][], index: number, side: Side, height: number): number {
  const lines = edges[index] ?? [];
  const nearby = NEARBY_PAGES.flatMap((step) => (edges[index + step] ? [edges[index + step] ?? []] : []));
  const least = Math.min(2, Math.ceil(nearby.length / 2)) || 1;
  const isRunning = (line: LayoutLine): boolean =>
    nearby.filter((others) => others.some((other) => recurs(line, other))).length >= least;
  let count = 0;
  for (const [i, line] of lines.slice(0, MARGINS.maxLines).entries()) {
    if ((side === 'page_header' ? line.top : height - line.bottom) > MARGINS.share * height) break;
    if (!isRunning(line) && !(pageNumberOf(line.text) !== undefined && !/^\(|[.)]$|\d{4}/.test(line.text))) break;
    // Lines that touch the text, like the headings of a table that goes on from page to page, are part of it.
    const inner = lines[i + 1];
    if (inner && side === 'page_header' && headsColumns(line, inner) && !isRunning(inner)) break;
    if (!inner || Math.max(inner.top - line.bottom, line.top - inner.bottom) > MARGINS.detachedEm * line.size)
      count = i + 1;
  }
  return count;
}

export interface Margins {
  page_header: LayoutBlock[];
  page_footer: LayoutBlock[];
  /** The page's other runs. */
  body: Run[];
}

/** Takes each page's running headers, footers and page numbers out of its text. */
export function findMargins(pages: PageContent[]): Margins[] {
  const all = pages.map((page): Margins => ({ page_header: [], page_footer: [], body: page.main.runs }));
  for (const side of ['page_header', 'page_footer'] as const) {
    const edges = pages.map((page) => edgeLines(page, side));
    for (const [index, { main }] of pages.entries()) {
      const running = edges[index]?.slice(0, countRunning(edges, index, side, main.frame.height)) ?? [];
      const margins = all[index];
      if (!margins || running.length === 0) continue;
      const taken = new Set(running.flatMap((line) => line.source));
      margins.body = margins.body.filter((run) => !taken.has(run));
      margins[side] = running
        .sort((a, b) => a.top - b.top)
        .flatMap((line) => splitAtGaps(line, MARGINS.partGapEm))
        .map((line) => makeBlock(pageNumberOf(line.text) === undefined ? side : 'page_number', main.frame, [line]));
    }
  }
  return all;
}

function splitAtGaps(line: LayoutLine, ems: number): LayoutLine[] {
  const parts: Run[][] = [];
  let reach = -Infinity;
  for (const run of line.source) {
    if (run.left - reach > ems * line.size) parts.push([]);
    parts.at(-1)?.push(run);
    reach = Math.max(reach, run.right);
  }
  return parts.flatMap(runsToLines);
}
