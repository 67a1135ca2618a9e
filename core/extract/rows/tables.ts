import { labelMeanings } from '../question/meanings.ts';
import type { FieldQuery } from '../question/question.ts';
import { softmax } from '../rank/linear.ts';
import type { ExtractorModel } from '../rank/model.ts';
import { networkScore } from '../rank/network.ts';
import type { Ranking, SlotOption } from '../slots.ts';
import type { Body } from '../text/body.ts';
import { addsUp, findProduct, withoutTotal } from './arithmetic.ts';
import { describeColumns } from './columns.ts';
import { linesOf } from './lines.ts';
import { filledCells } from './listing.ts';
import { toListings } from './listings.ts';
import { isMoney } from './row-kinds.ts';
import { type HeadedRows, splitCounts, splitJoinedColumn } from './split-columns.ts';

/** A table that may hold a list's rows. */
interface CandidateTable extends HeadedRows {
  /** Its title or its first heading has the field's name. */
  isNamed: boolean;
}

const [NAMED_BONUS, BONUS_PER_ROW, ROWS_COUNTED, SUM_BONUS] = [0.15, 0.01, 5, 0.15];
const RIVAL_MARGIN = 0.1;
/** How often a list is right in spite of each doubt. Too few real tables are labelled to fit these. */
const DESPITE = {
  nothingToCheck: 0.85,
  notAddingUp: 0.6,
  rivalTable: 0.6,
  unreadCells: 0.6,
  scanned: 0.7,
  anythingElse: 0.97,
};

/** The tables of a document, without their totals. */
export function findTables(body: Body, name: string, properties: FieldQuery[]): CandidateTable[] {
  const named = labelMeanings(name);
  const asked = properties.flatMap(({ wording }) => labelMeanings(wording.split('. ', 1)[0] ?? ''));
  return toListings(linesOf(body), new Set([...named, ...asked])).map(({ columns, rows, title }) => {
    const split = splitJoinedColumn({ headings: columns.map(({ heading }) => heading), rows });
    const whole = { ...split, rows: withoutTotal(split.rows, body.conventions) };
    const isNamed = labelMeanings(`${title} ${whole.headings[0]}`).some((meaning) => named.includes(meaning));
    return { ...(asked.includes('quantity') ? splitCounts(whole) : whole), isNamed };
  });
}

/** Gives each property its likeliest option, the surest first. A column serves one property. */
export function assignColumns(properties: SlotOption[][]): { option: SlotOption; probability: number }[] {
  const pairings = properties.flatMap((options, property) => {
    const probabilities = softmax(options.map(({ score }) => score));
    return options.map((option, at) => ({ property, option, probability: probabilities[at] ?? 0 }));
  });
  const placeOf = ({ cells }: SlotOption): number[] => cells?.flatMap(({ spans }) => spans[0]?.start ?? []) ?? [];
  const [chosen, taken] = [new Map<number, (typeof pairings)[number]>(), new Set<number>()];
  for (const pairing of pairings.sort((a, b) => b.probability - a.probability)) {
    const [first = -1] = placeOf(pairing.option);
    if (chosen.has(pairing.property) || taken.has(first)) continue;
    chosen.set(pairing.property, pairing);
    for (const start of placeOf(pairing.option)) taken.add(start);
  }
  return [...chosen.values()].sort((a, b) => a.property - b.property);
}

function rankTable(body: Body, table: CandidateTable, properties: FieldQuery[], { network }: ExtractorModel) {
  const options = properties.map((query) =>
    describeColumns(body, query, table).map(
      ({ cells, features, label }): SlotOption => ({
        value: cells?.map(({ value }) => value) ?? null,
        spans: cells?.flatMap(({ spans }) => spans) ?? [],
        cells,
        features,
        label,
        score: networkScore(network, features),
      }),
    ),
  );
  const assigned = assignColumns(options);
  const mapped = assigned.filter(({ option }) => option.cells);
  const fit = mapped.reduce((sum, { probability }) => sum + probability, 0) / properties.length;
  const isChecked = mapped.length > 0 && addsUp(table.rows, linesOf(body), body.conventions);
  const score =
    fit +
    (table.isNamed ? NAMED_BONUS : 0) +
    (isChecked ? SUM_BONUS : 0) +
    BONUS_PER_ROW * Math.min(table.rows.length, ROWS_COUNTED);
  return { table, options, assigned, mapped: mapped.length, fit, score, isChecked };
}
type RankedTable = ReturnType<typeof rankTable>;

/** Parts and labour, or fees and expenses: each has its own headings and prices its own rows, and the field names neither. */
const areSections = (body: Body, other: RankedTable, best: RankedTable): boolean =>
  other.table.isNamed === best.table.isNamed &&
  other.mapped >= best.mapped &&
  [other, best].every(({ table }) => findProduct(table.rows, body.conventions).size > 0);

/** That the rows are all there and all read, whichever columns are chosen. */
function rowsProbability(body: Body, sections: RankedTable[], hasRival: boolean): number {
  const hasPrices = filledCells(sections[0]?.table.rows[0] ?? []).some(isMoney);
  const isUnread = ({ option }: RankedTable['assigned'][number]): boolean =>
    option.features.some(([name]) => name === 'column.unreadable');
  return [
    DESPITE.anythingElse,
    sections.every(({ isChecked }) => isChecked) ? 1 : hasPrices ? DESPITE.notAddingUp : DESPITE.nothingToCheck,
    hasRival ? DESPITE.rivalTable : 1,
    sections.some(({ assigned }) => assigned.some(isUnread)) ? DESPITE.unreadCells : 1,
    body.legibility === undefined ? 1 : DESPITE.scanned,
  ].reduce((a, b) => a * b);
}

/** For each property, the columns of the table that suits them best. Unset where none reaches `leastFit`, from 0 to 1. */
export function rankColumns(
  body: Body,
  name: string,
  properties: FieldQuery[],
  model: ExtractorModel,
  leastFit: number,
): Ranking[] | undefined {
  const ranked = findTables(body, name, properties)
    .map((table) => rankTable(body, table, properties, model))
    .filter(({ mapped, fit }) => mapped >= Math.min(2, properties.length) && fit >= leastFit);
  const [best] = ranked.toSorted((a, b) => b.score - a.score);
  if (!best) return undefined;
  const sections = ranked.filter((other) => other === best || areSections(body, other, best));
  const hasRival = ranked.some((other) => !sections.includes(other) && best.score - other.score < RIVAL_MARGIN);
  const share = rowsProbability(body, sections, hasRival) ** (1 / properties.length);
  return best.options.map((options, property) => ({
    options: options.map((option) => {
      if (!option.cells) return option;
      const cells = sections.flatMap(
        ({ table, assigned }) =>
          (table === best.table ? option : assigned[property]?.option)?.cells ??
          table.rows.map(() => ({ value: null, spans: [] })),
      );
      return { ...option, cells, value: cells.map(({ value }) => value) };
    }),
    confidenceOf: (probability) => share * probability,
  }));
}
