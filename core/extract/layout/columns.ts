import type { Conventions } from '../../fields/conventions.ts';
import { findProduct } from './arithmetic.ts';
import { asideMeanings, labelMeanings, scoreLabel, type Wanted } from './labels.ts';
import type { Cell } from './lines.ts';
import { filledCells, type Row } from './listing.ts';
import { isKnownLabel } from './meanings.ts';
import { type Reading, readPlace } from './reading.ts';
import { isMoney, isWordy } from './row-kinds.ts';

/** Which column holds a property, and from 0 to 1 how surely. */
export type Mapping = Map<Wanted, { column: number; score: number }>;

const LEAST_HEADING_SCORE = 0.4;
const SAMPLED_ROWS = 12;
const [SCORE_BY_PRODUCT, SCORE_BY_TYPE_ALONE] = [0.85, 0.65];

export function readCell({ stretches }: Cell, { question }: Wanted, conventions: Conventions): Reading | undefined {
  return readPlace({ lines: stretches, wrapped: stretches.length, tie: 1 }, question, conventions);
}

const wantsWords = ({ question: { kind } }: Wanted): boolean => kind === 'clause' || kind === 'name';
const asksFor = (wanted: Wanted, meaning: string): boolean => scoreLabel(wanted, [meaning], []) > 0.75;

/** How well a column's cells are of the property's kind. Words are wanted of a name or a description. */
function fitOf(wanted: Wanted, cells: Cell[], conventions: Conventions): number {
  const fits = cells
    .filter(({ text }) => /[\p{L}\d]/u.test(text))
    .map((cell) => (wantsWords(wanted) ? (isWordy(cell) ? 1 : 0.6) : (readCell(cell, wanted, conventions)?.fit ?? 0)));
  return fits.length === 0 ? 0.8 : fits.reduce((sum, fit) => sum + fit, 0) / fits.length;
}

/** Where no heading says, a name is the wordiest column, a date the only one of dates, a sum the last of prices. */
function columnByType(wanted: Wanted, columns: Cell[][], free: number[], conventions: Conventions): number | undefined {
  const cellsIn = (column: number): Cell[] => columns[column] ?? [];
  const fitting = free.filter(
    (column) => cellsIn(column).length > 0 && fitOf(wanted, cellsIn(column), conventions) > 0.8,
  );
  const lengthOf = (column: number): number =>
    cellsIn(column).reduce((sum, { text }) => sum + text.replace(/\P{L}/gu, '').length, 0);
  const wordiest = [...columns.keys()]
    .filter((column) => cellsIn(column).some(isWordy))
    .sort((a, b) => lengthOf(b) - lengthOf(a))[0];
  if (wantsWords(wanted)) return fitting.find((column) => column === wordiest);
  if (asksFor(wanted, 'date')) return fitting.length === 1 ? fitting[0] : undefined;
  if (asksFor(wanted, 'amount'))
    return fitting.find((column) => column === columns.findLastIndex((cells) => cells.some(isMoney)));
  const isCount = (column: number): boolean =>
    cellsIn(column).every(({ text }) => /^\d{1,3}(?: ?[x×])?$/i.test(text)) &&
    (columns[0]?.length === 1 || !cellsIn(column).every(({ text }, row) => text === String(row + 1)));
  return asksFor(wanted, 'quantity') ? fitting.find(isCount) : undefined;
}

/** Gives each property the column whose heading and cells suit it best; a column serves one property. */
export function mapColumns(
  properties: Wanted[],
  headings: string[],
  rows: Row[],
  context: string[],
  conventions: Conventions,
): Mapping {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const columns = headings.map((_, column) => filledCells(sample.map((row) => row[column])));
  const labels = headings.map(labelMeanings);
  const product = findProduct(rows, conventions);
  const pairings = properties.flatMap((wanted) =>
    labels.flatMap((label, column) => {
      const byHeading = scoreLabel(wanted, label, context, asideMeanings(headings[column] ?? ''));
      const roles = [...product]
        .filter(([, at]) => at === column)
        .map(([meaning]) => scoreLabel(wanted, [meaning], []));
      const byProduct = SCORE_BY_PRODUCT * Math.max(0, ...roles);
      // Where both speak for a column, it beats one with the same heading.
      const score = Math.max(byHeading, byProduct) + 0.1 * Math.min(byHeading, byProduct);
      if (score < LEAST_HEADING_SCORE) return [];
      return { wanted, column, score: score * fitOf(wanted, columns[column] ?? [], conventions) };
    }),
  );
  const mapping: Mapping = new Map();
  const free = (): number[] =>
    [...columns.keys()].filter((column) => ![...mapping.values()].some((taken) => taken.column === column));
  for (const { wanted, column, score } of pairings.sort((a, b) => b.score - a.score)) {
    if (score >= LEAST_HEADING_SCORE && !mapping.has(wanted) && free().includes(column))
      mapping.set(wanted, { column, score: Math.min(1, score) });
  }
  for (const wanted of properties.filter((each) => !mapping.has(each))) {
    const isOthers = (meaning: string): boolean => isKnownLabel(meaning) && !wanted.generic.includes(meaning);
    const unnamed = free().filter((column) => !labels[column]?.some(isOthers));
    const column = columnByType(wanted, columns, unnamed, conventions);
    if (column !== undefined) mapping.set(wanted, { column, score: SCORE_BY_TYPE_ALONE });
  }
  return mapping;
}
