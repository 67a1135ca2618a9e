import type { Element, ParsedDocument } from '../../parse/document.ts';
import type { JsonValue } from '../../results.ts';
import type { Result } from '../answers/results.ts';
import { plain } from '../values/found.ts';
import { isFilled, isWordy, type Mapping, mapColumns, readCell } from './columns.ts';
import { labelMeanings, type Wanted } from './labels.ts';
import { hasRole } from './meanings.ts';
import { type Reading, toResult } from './reading.ts';
import type { Sources } from './singles.ts';
import { cellsOf, type Stretch, textOf } from './snippets.ts';

/** A table with its continuations on later pages. */
interface Listing {
  headings: string[];
  rows: Stretch[][];
  /** The meanings of the heading or caption above it. */
  title: string[];
  lastPage: number;
}

const MOST_HEADER_ROWS = 3;
const MOST_CONFIDENCE = 0.95;

const hasFigure = (row: Stretch[]): boolean => row.some((cell) => /\d/.test(textOf(cell)) && !isWordy(cell));
const countFilled = (row: Stretch[]): number => row.filter(isFilled).length;

/** The headings are the fullest of the first rows that have no figures, with any that span columns above them. */
function splitHeader(rows: Stretch[][]): { headings: string[]; body: Stretch[][] } {
  const firstFigures = rows.findIndex(hasFigure);
  const above = rows.slice(0, firstFigures < 0 ? 1 : Math.min(firstFigures, MOST_HEADER_ROWS));
  const most = Math.max(2, ...above.map(countFilled));
  const at = above.findIndex((row) => countFilled(row) === most);
  const headings = (above[at] ?? []).map((cell, column) =>
    textOf(
      above
        .slice(0, at + 1)
        .map((row) => row[column] ?? cell)
        .findLast(isFilled) ?? cell,
    ),
  );
  return { headings, body: rows.slice(at + 1) };
}

function toListings(elements: Element[]): Listing[] {
  const listings: Listing[] = [];
  for (const [index, element] of elements.entries()) {
    if (element.type !== 'table') continue;
    const all = cellsOf(element);
    const { headings, body } = splitHeader(all);
    const key = plain(headings.join(' '));
    const open = listings.findLast(
      ({ rows, lastPage }) => lastPage === element.page - 1 && rows[0]?.length === all[0]?.length,
    );
    const isFirstOnPage = !listings.some(({ lastPage, rows }) => lastPage === element.page && rows.length > 2);
    const repeats = key !== '' && key === plain(open?.headings.join(' ') ?? '');
    if (open && (repeats || (key === '' && isFirstOnPage))) {
      for (const row of body) open.rows.push(row);
      open.lastPage = element.page;
    } else {
      const title = labelMeanings(elements[index - 1]?.text.slice(-100) ?? '');
      listings.push({ headings, rows: body, title, lastPage: element.page });
    }
  }
  return listings;
}

/** Leaves out totals, the taxes and payments among them, and the labels of sections. */
function withoutSummaries(rows: Stretch[][]): Stretch[][] {
  const usual = Math.max(0, ...rows.slice(0, 20).map(countFilled));
  const isNumeric = rows.some(hasFigure);
  let isPastTotal = false;
  return rows.filter((row) => {
    const words = row.filter(isWordy).map((cell) => labelMeanings(textOf(cell)));
    const opens = (role: 'summary' | 'adjustment', longest: number): boolean =>
      words.some((label) => label.length <= longest && hasRole(label[0] ?? '', role));
    const isSparse = countFilled(row) < usual;
    if (opens('summary', isSparse ? 4 : 1)) {
      isPastTotal ||= !words.flat().some((meaning) => meaning.endsWith(' balance'));
      return false;
    }
    if (countFilled(row) < 2 && usual > 1) return false;
    if (isPastTotal && isNumeric && countFilled(row) <= 2) return false;
    return !(countFilled(row) <= 2 && opens('adjustment', 2) && (usual > 2 || words.flat().includes('tax')));
  });
}

function scoreListing({ title }: Listing, mapping: Mapping, properties: Wanted[], name: string[]): number {
  const matched = [...mapping.values()].reduce((sum, { score }) => sum + score, 0) / properties.length;
  return matched + (name.some((meaning) => title.includes(meaning)) ? 0.15 : 0);
}

/**
 * The rows of the table whose columns suit the properties best. `build` makes one row's value from its properties'.
 * In a document of prose, most properties must be named by a heading.
 */
export function answerRows(
  document: ParsedDocument,
  { form, conventions }: Sources,
  name: string[],
  properties: Wanted[],
  build: (values: JsonValue[]) => JsonValue,
): Result | undefined {
  const options = toListings(document.elements).map((listing) => {
    const rows = withoutSummaries(listing.rows);
    const mapping = mapColumns(properties, listing.headings, rows, form.context, conventions);
    return { rows, mapping, score: scoreListing(listing, mapping, properties, name) };
  });
  const [best, second] = options
    .filter(
      ({ rows, mapping, score }) =>
        rows.length > 0 && mapping.size >= Math.min(2, properties.length) && score >= (form.isLaidOut ? 0.3 : 0.7),
    )
    .sort((a, b) => b.score - a.score);
  if (!best) return undefined;

  let [cells, unread] = [0, 0];
  const records = best.rows.map((row) =>
    properties.map((wanted): Reading | undefined => {
      const cell = row[best.mapping.get(wanted)?.column ?? -1];
      const reading = cell && readCell(cell, wanted, conventions);
      if (cell && /[\p{L}\d]/u.test(textOf(cell))) [cells, unread] = [cells + 1, unread + (reading ? 0 : 1)];
      return reading;
    }),
  );
  const kept = records.filter((record) => record.some(Boolean));
  if (kept.length === 0) return undefined;
  const readings = kept.flat().filter((reading) => reading !== undefined);
  const weakest = Math.min(...[...best.mapping.values()].map(({ score }) => score));
  const doubts = [
    (1 + weakest) / 2,
    best.mapping.size < properties.length ? 0.85 : 1,
    unread > 0 ? 0.8 * (1 - unread / cells) : 1,
    second && best.score - second.score < 0.1 ? 0.6 : 1,
  ];
  return toResult(
    {
      value: kept.map((record) => build(record.map((reading) => reading?.value ?? null))),
      stretches: readings.flatMap(({ stretches }) => stretches),
      warning: readings.find(({ warning }) => warning !== undefined)?.warning,
    },
    doubts.reduce((product, doubt) => product * doubt, MOST_CONFIDENCE),
  );
}
