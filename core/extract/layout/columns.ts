import type { Conventions } from '../values/conventions.ts';
import { labelMeanings, scoreLabel, type Wanted } from './labels.ts';
import { isKnownLabel } from './meanings.ts';
import { type Reading, readPlace } from './reading.ts';
import { type Stretch, textOf } from './snippets.ts';

/** Which column holds a property, and from 0 to 1 how surely. */
export type Mapping = Map<Wanted, { column: number; score: number }>;

const LEAST_HEADING_SCORE = 0.4;
const SAMPLED_ROWS = 12;
const SCORE_BY_TYPE_ALONE = 0.65;

export const isFilled = ({ start, end }: Stretch): boolean => end > start;
export const isWordy = (cell: Stretch): boolean =>
  /\p{L}{3}/u.test(textOf(cell).replace(/\b[A-Z]{3}\b(?= ?[\d-]|$)/, ''));

export const readCell = (cell: Stretch, { question }: Wanted, conventions: Conventions): Reading | undefined =>
  isFilled(cell) ? readPlace({ lines: [cell], wrapped: 1, tie: 1 }, question, conventions) : undefined;

/** How well a column's cells are of the property's kind. Words are wanted of a name or a description. */
function fitOf(wanted: Wanted, cells: Stretch[], conventions: Conventions): number {
  const filled = cells.filter(isFilled);
  const wantsWords = wanted.question.kind === 'clause' || wanted.question.kind === 'name';
  const fits = filled.map((cell) =>
    wantsWords ? (isWordy(cell) ? 1 : 0.6) : (readCell(cell, wanted, conventions)?.fit ?? 0),
  );
  return filled.length === 0 ? 0.8 : fits.reduce((sum, fit) => sum + fit, 0) / fits.length;
}

/** Where no heading says, a description is the wordiest column, a date the only one of dates, a sum the last of figures. */
function columnByType(
  wanted: Wanted,
  columns: Stretch[][],
  free: number[],
  conventions: Conventions,
): number | undefined {
  const fitting = free.filter(
    (column) => columns[column]?.some(isFilled) && fitOf(wanted, columns[column] ?? [], conventions) > 0.8,
  );
  const asksFor = (meaning: string): boolean => scoreLabel(wanted, [meaning], []) > 0.75;
  const lengthOf = (column: number): number =>
    (columns[column] ?? []).reduce((sum, cell) => sum + cell.end - cell.start, 0);
  if (asksFor('description')) return fitting.sort((a, b) => lengthOf(b) - lengthOf(a))[0];
  if (asksFor('date')) return fitting.length === 1 ? fitting[0] : undefined;
  if (asksFor('amount')) return fitting.find((column) => column === columns.length - 1);
  const isCount = (column: number): boolean =>
    (columns[column] ?? []).filter(isFilled).every((cell) => /^\d{1,3}(?: ?x)?$/i.test(textOf(cell)));
  return asksFor('quantity') ? fitting.find(isCount) : undefined;
}

/** Gives each property the column whose heading and cells suit it best; a column serves one property. */
export function mapColumns(
  properties: Wanted[],
  headings: string[],
  body: Stretch[][],
  context: string[],
  conventions: Conventions,
): Mapping {
  const sample = body.slice(0, SAMPLED_ROWS);
  const columns = (body[0] ?? []).map((_, column) => sample.flatMap((row) => row[column] ?? []));
  const labels = headings.map(labelMeanings);
  const pairings = properties.flatMap((wanted) =>
    labels.flatMap((label, column) => {
      const score = scoreLabel(wanted, label, context);
      return score < LEAST_HEADING_SCORE
        ? []
        : { wanted, column, score: score * fitOf(wanted, columns[column] ?? [], conventions) };
    }),
  );
  const mapping: Mapping = new Map();
  const free = (): number[] =>
    [...columns.keys()].filter((column) => ![...mapping.values()].some((taken) => taken.column === column));
  for (const { wanted, column, score } of pairings.sort((a, b) => b.score - a.score)) {
    if (score >= LEAST_HEADING_SCORE && !mapping.has(wanted) && free().includes(column))
      mapping.set(wanted, { column, score });
  }
  for (const wanted of properties.filter((each) => !mapping.has(each))) {
    const unnamed = free().filter((column) => !labels[column]?.some(isKnownLabel));
    const column = columnByType(wanted, columns, unnamed, conventions);
    if (column !== undefined) mapping.set(wanted, { column, score: SCORE_BY_TYPE_ALONE });
  }
  return mapping;
}
