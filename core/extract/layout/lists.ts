import type { Result } from '../answers/results.ts';
import { tickedUnder } from './choices.ts';
import type { Wanted } from './labels.ts';
import { type Place, placeOf } from './places.ts';
import { type Reading, readPlace, toResult } from './reading.ts';
import { type Sources, scoreOf } from './singles.ts';
import { type Stretch, textOf } from './snippets.ts';

const LEAST_SCORE = 0.7;
const MOST_CONFIDENCE = 0.85;
/** A comma before a figure is within a date or a number. */
const ITEM = /[^\s,;](?:(?:[^,;]|, ?(?=\d))*[^\s,;])?/g;

const itemsOf = ({ lines, wrapped }: Place): Stretch[] =>
  lines.slice(0, wrapped).flatMap((line) =>
    [...textOf(line).matchAll(ITEM)].map(({ 0: item, index }) => ({
      element: line.element,
      start: line.start + index,
      end: line.start + index + item.length,
    })),
  );

/** A list under one label: the boxes that are ticked, or items between commas. A table's heading is no such label. */
export function answerList(sources: Sources, wanted: Wanted): Result | undefined {
  if (!sources.form.isLaidOut) return undefined;
  const scored = sources.labelled.map((labelled) => ({ labelled, score: scoreOf(sources, wanted, labelled) }));
  for (const { labelled, score } of scored
    .filter((each) => each.score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score)) {
    const isHeading = labelled.snippet?.cell?.row === 0 && !labelled.snippet.text.includes(':');
    const place = isHeading ? undefined : labelled.places().find(({ tie }) => tie > 0.9);
    const readings: Reading[] =
      tickedUnder(sources, labelled, wanted, score) ??
      (place ? itemsOf(place) : []).flatMap(
        (item) => readPlace(placeOf([item], 1), wanted.question, sources.conventions) ?? [],
      );
    if (readings.length === 0) continue;
    const [value, stretches] = [readings.map((each) => each.value), readings.flatMap((each) => each.stretches)];
    return toResult(
      { value, stretches, warning: readings.find(({ warning }) => warning)?.warning },
      MOST_CONFIDENCE * score,
    );
  }
  return undefined;
}
