import { type Rect, union } from '../../document/geometry.ts';
import type { Element } from '../../document/parsed.ts';
import { decodeSpans, type Span, sliceSpan } from '../../document/spans.ts';
import { labelMeanings } from './labels.ts';
import { isKnownLabel } from './meanings.ts';

/** Some characters of an element's text. */
export interface Stretch {
  element: Element;
  start: number;
  end: number;
}

/** Words that stand together on one printed line, with the page held so that they are upright. */
export interface Snippet extends Stretch, Rect {
  text: string;
  page: number;
  /** In a table. */
  cell?: { row: number; column: number };
}

const SNIPPET_GAP_EM = 0.9;
const MONOSPACE_GAP_EM = 1.1;
/** A line of several items: "Acme Ltd • 1 High Street | Date: 3 May". Blanks to fill in part items too. */
const BETWEEN_ITEMS = /[•·|]|(?<![$€£_] ?)_{2,}|\.{4,}/g;
const LONGEST_INNER_LABEL = 4;

export const textOf = ({ element, start, end }: Stretch): string => element.text.slice(start, end);
export const heightOf = ({ top, bottom }: Rect): number => bottom - top;

export const areLevel = (a: Rect, b: Rect): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.4 * Math.min(heightOf(a), heightOf(b));

function upright([left, top, right, bottom]: Span['box'], heading: number): Rect {
  if (heading === 1) return { left: top, top: -right, right: bottom, bottom: -left };
  if (heading === 3) return { left: -bottom, top: left, right: -top, bottom: right };
  return { left, top, right, bottom };
}

/** A table's cells, row by row. */
export function cellsOf(element: Element): Stretch[][] {
  let start = 0;
  return (element.rows ?? []).map((row) =>
    row.map((text) => {
      const cell = { element, start, end: start + text.length };
      start = cell.end + 1;
      return cell;
    }),
  );
}

function groupSpans(element: Element): Span[][] {
  const groups: Span[][] = [];
  for (const span of decodeSpans(element.spans ?? '', element.page)) {
    const previous = groups.at(-1)?.at(-1);
    const box = upright(span.box, span.heading);
    const gap = previous ? box.left - upright(previous.box, previous.heading).right : Infinity;
    const isApart =
      span.opensLine ||
      (gap > 0 && span.monospace !== previous?.monospace) ||
      gap > (span.monospace ? MONOSPACE_GAP_EM : SNIPPET_GAP_EM) * heightOf(box);
    if (isApart) groups.push([span]);
    else groups.at(-1)?.push(span);
  }
  return groups;
}

function toSnippet(element: Element, spans: Span[], start: number, end: number): Snippet {
  const boxes = spans
    .filter((span) => span.start < end && span.end > start)
    .map((span) =>
      upright(sliceSpan(span, element.text, Math.max(start, span.start), Math.min(end, span.end)).box, span.heading),
    );
  return {
    element,
    start,
    end,
    text: element.text.slice(start, end),
    page: spans[0]?.page ?? element.page,
    ...union(boxes),
  };
}

/** Where the label that ends in this colon starts, in "Name: Ann Lee Date of birth:". `from` is past the colon before. */
function startOfInnerLabel(text: string, from: number, colon: number): number | undefined {
  const starts = [...text.slice(from, colon).matchAll(/(?<=\S )\p{Lu}/gu)]
    .map(({ index }) => from + index)
    .slice(-LONGEST_INNER_LABEL);
  const isLabel = (start: number): boolean => labelMeanings(text.slice(start, colon)).every(isKnownLabel);
  const followsFigure = (start: number): boolean =>
    /\d\S? $/.test(text.slice(0, start)) && !/\d/.test(text.slice(start, colon));
  return starts.find(followsFigure) ?? starts.find(isLabel);
}

/** The start and end of each item on a line. */
function itemsIn(text: string): [number, number][] {
  const colons = [...text.matchAll(/(?<=[\p{L}.#] ?):(?= |$)/gu)].map(({ index }) => index);
  const blanked = text.replace(BETWEEN_ITEMS, (mark) => '\0'.repeat(mark.length));
  const cuts = colons.slice(1).flatMap((colon, index) => {
    const from = (colons[index] ?? 0) + 1;
    return blanked.slice(from, colon).includes('\0') ? [] : (startOfInnerLabel(text, from, colon) ?? []);
  });
  const marked = cuts.reduce((line, cut) => `${line.slice(0, cut - 1)}\0${line.slice(cut)}`, blanked);
  return [...marked.matchAll(/[^\s\0](?:[^\0]*[^\s\0])?/g)].map(({ 0: item, index }) => [index, index + item.length]);
}

export function elementToSnippets(element: Element): Snippet[] {
  const cells = cellsOf(element).flatMap((row, rowIndex) =>
    row.map(({ end }, column) => ({ end, row: rowIndex, column })),
  );
  let at = 0;
  return groupSpans(element).flatMap((spans) => {
    const [start, end] = [spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0];
    while ((cells[at]?.end ?? Infinity) < start) at += 1;
    return itemsIn(element.text.slice(start, end)).map(([from, to]) => ({
      ...toSnippet(element, spans, start + from, start + to),
      cell: cells[at],
    }));
  });
}
