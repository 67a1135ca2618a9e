import { findDates } from '../../fields/dates.ts';
import { holding } from '../candidates/candidate.ts';
import type { FieldQuery } from '../question/question.ts';
import type { DescribedOption } from '../rank/describe.ts';
import { labelFeatures } from '../rank/label-features.ts';
import type { NamedFeatures } from '../rank/linear.ts';
import type { PrintedValue } from '../slots.ts';
import type { Body } from '../text/body.ts';
import { findProduct } from './arithmetic.ts';
import { readCell } from './cells.ts';
import type { ListingCell } from './lines.ts';
import { filledCells } from './listing.ts';
import { isMoney, isWordy } from './row-kinds.ts';
import type { HeadedRows } from './split-columns.ts';

export type DescribedColumn = DescribedOption & { cells?: PrintedValue[] };

const SAMPLED_ROWS = 12;

const shareOf = (cells: ListingCell[], test: (cell: ListingCell, row: number) => boolean): number =>
  cells.filter(test).length / Math.max(1, cells.length);
const lettersIn = (cells: ListingCell[]): number =>
  cells.reduce((sum, { text }) => sum + text.replace(/\P{L}/gu, '').length, 0);

/** What each column's cells say of it, in the words of a heading. */
function impliedHeadings(product: [role: string, column: number][], columns: ListingCell[][]): string[] {
  const wordiest = columns.filter((cells) => cells.some(isWordy)).sort((a, b) => lettersIn(b) - lettersIn(a))[0];
  const lastPrices = columns.findLast((cells) => shareOf(cells, isMoney) > 0.5);
  return columns.map((cells, column) => {
    const [role] = product.find(([, at]) => at === column) ?? [];
    const isCount = cells.length > 0 && cells.every(({ text }) => /^\d{1,3}(?: ?[x×])?$/i.test(text));
    const [guess = ''] = holding({
      description: cells === wordiest,
      date: shareOf(cells, ({ text }) => findDates(text).length > 0) > 0.5,
      amount: product.length === 0 && cells === lastPrices,
      quantity: product.length === 0 && isCount && (cells.length === 1 || !countsRows(cells)),
    });
    return role ?? guess;
  });
}

const countsRows = (cells: ListingCell[]): boolean => shareOf(cells, ({ text }, row) => Number(text) === row + 1) === 1;

/** Each column of a table as the ranker sees it for one property, and the answer that none holds it. */
export function describeColumns(body: Body, query: FieldQuery, table: HeadedRows): DescribedColumn[] {
  const sample = table.rows.slice(0, SAMPLED_ROWS);
  const columns = table.headings.map((_, column) =>
    filledCells(sample.map((row) => row[column])).filter(({ text }) => /[\p{L}\d]/u.test(text)),
  );
  const product = findProduct(table.rows, body.conventions);
  const implied = impliedHeadings([...product], columns);
  const matches = table.headings.map(query.labels.match);
  const best = Math.max(...matches.map(({ overall }) => overall));
  const wantsWords = ['name', 'clause', 'party'].includes(query.kind);
  const described = table.headings.flatMap((text, column): DescribedColumn[] => {
    const [sampled = [], match = query.labels.match('')] = [columns[column], matches[column]];
    const cells = table.rows.map((row) => readCell(body, row[column], query.field));
    if (cells.every(({ value }) => value === null)) return [];
    const heading = { side: 'defined' as const, text, tie: 1, geometry: [], match, score: match.overall };
    const multiplies = [...product.values()].includes(column);
    const impliedMatch = query.labels.match(implied[column] ?? '').overall;
    const features: NamedFeatures = [
      ['column', 1],
      ...labelFeatures(query, text === '' ? [] : [heading]),
      ['behindBestLabel', best - match.overall],
      ['column.match', match.overall],
      ['column.unheaded', Number(text === '')],
      ['column.implied', impliedMatch],
      ['column.impliedOther', Number(implied[column] !== '' && impliedMatch === 0)],
      ['column.product', multiplies ? 2 * impliedMatch - 1 : 0],
      ['column.unreadable', shareOf(sampled, (cell) => readCell(body, cell, query.field).value === null)],
      ['column.empty', 1 - sampled.length / sample.length],
      [wantsWords ? 'column.wantedWords' : 'column.words', shareOf(sampled, isWordy)],
      [query.kind === 'amount' ? 'column.wantedMoney' : 'column.money', shareOf(sampled, isMoney)],
      ['column.percent', query.unit === '%' ? 0 : shareOf(sampled, (cell) => cell.text.includes('%'))],
      ['column.countsRows', Number(sampled.length > 1 && countsRows(sampled))],
    ];
    return [
      {
        cells,
        features: features.filter(([, strength]) => strength !== 0),
        cues: [],
        labelScore: match.overall,
        label: text,
      },
    ];
  });
  return [...described, { features: [['absent.column', 1]], cues: [], labelScore: 0 }];
}
