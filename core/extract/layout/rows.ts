import type { JsonValue } from '../../document/results.ts';
import type { Conventions } from '../../fields/conventions.ts';
import type { Result } from '../answers/results.ts';
import { addsUp, findProduct, withoutTotal } from './arithmetic.ts';
import { type Mapping, mapColumns, readCell } from './columns.ts';
import { splitCounts } from './counts.ts';
import { labelMeanings, type Wanted } from './labels.ts';
import { filledCells, type Listing, type Row } from './listing.ts';
import { toListings } from './listings.ts';
import { type Reading, toResult } from './reading.ts';
import { isMoney } from './row-kinds.ts';
import type { Sources } from './singles.ts';

interface Option {
  rows: Row[];
  mapping: Mapping;
  /** Its title or its first heading has the field's name. */
  isNamed: boolean;
  score: number;
}

/** In a document of prose, most properties must be named by a heading. */
const [LEAST_SCORE, LEAST_SCORE_IN_PROSE] = [0.3, 0.7];
const MOST_CONFIDENCE = 0.97;

function toOption({ form, conventions }: Sources, listing: Listing, name: string[], properties: Wanted[]): Option {
  const asksQuantity = properties.some((wanted) => wanted.name.includes('quantity'));
  const whole = {
    headings: listing.columns.map(({ heading }) => heading),
    rows: withoutTotal(listing.rows, conventions),
  };
  const { headings, rows } = asksQuantity ? splitCounts(whole) : whole;
  const mapping = mapColumns(properties, headings, rows, form.context, conventions);
  const matched = [...mapping.values()].reduce((sum, { score }) => sum + score, 0) / properties.length;
  const isNamed = labelMeanings(`${listing.title} ${headings[0]}`).some((meaning) => name.includes(meaning));
  return { rows, mapping, isNamed, score: matched + (isNamed ? 0.15 : 0) + 0.01 * Math.min(rows.length, 5) };
}

/** Parts and labour, or fees and expenses: each has its own headings and prices its own rows, and the field names neither. */
const areSections = (option: Option, best: Option, conventions: Conventions): boolean =>
  option.isNamed === best.isNamed &&
  option.mapping.size >= best.mapping.size &&
  [option, best].every(({ rows }) => findProduct(rows, conventions).size > 0);

/** The rows of the listing whose columns suit the properties best. `build` makes one row's value from its properties'. */
export function answerRows(
  sources: Sources,
  name: string[],
  properties: Wanted[],
  build: (values: JsonValue[]) => JsonValue,
): Result | undefined {
  const { form, conventions } = sources;
  const least = form.isLaidOut ? LEAST_SCORE : LEAST_SCORE_IN_PROSE;
  const options = toListings(form.lines, new Set([...name, ...properties.flatMap((wanted) => wanted.name)]))
    .map((listing) => toOption(sources, listing, name, properties))
    .filter(({ mapping, score }) => mapping.size >= Math.min(2, properties.length) && score >= least);
  const best = options.toSorted((a, b) => b.score - a.score)[0];
  if (!best) return undefined;
  const sections = options.filter((option) => option === best || areSections(option, best, conventions));
  const hasRival = options.some((option) => !sections.includes(option) && best.score - option.score < 0.1);

  let [cells, unread] = [0, 0];
  const records = sections.flatMap(({ rows, mapping }) =>
    rows.map((row) =>
      properties.map((wanted): Reading | undefined => {
        const cell = row[mapping.get(wanted)?.column ?? -1];
        const reading = cell && readCell(cell, wanted, conventions);
        if (cell && /[\p{L}\d]/u.test(cell.text)) [cells, unread] = [cells + 1, unread + (reading ? 0 : 1)];
        return reading;
      }),
    ),
  );
  const kept = records.filter((record) => record.some(Boolean));
  if (kept.length === 0) return undefined;
  const readings = kept.flat().filter((reading) => reading !== undefined);
  const weakest = Math.min(...[...best.mapping.values()].map(({ score }) => score));
  const hasPrices = filledCells(best.rows[0] ?? []).some(isMoney);
  const doubts = [
    (2 + weakest) / 3,
    best.mapping.size < properties.length ? 0.85 : 1,
    unread > 0 ? 0.8 * (1 - unread / cells) : 1,
    hasRival ? 0.6 : 1,
    hasPrices && !sections.every(({ rows }) => addsUp(rows, form.lines, conventions)) ? 0.8 : 1,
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
