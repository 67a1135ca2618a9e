import type { Conventions } from '../../fields/conventions.ts';
import { absent, type Result } from '../answers/results.ts';
import { tickedUnder, unlabelledChoices } from './choices.ts';
import { printedCurrencies } from './currency.ts';
import type { Form } from './form.ts';
import { isPlainDate, scoreLabel, type Wanted } from './labels.ts';
import type { Labelled } from './pairs.ts';
import type { Place } from './places.ts';
import { type Reading, readPlace, toResult } from './reading.ts';
import type { Tick } from './ticks.ts';
import { unlabelledPlaces } from './unlabelled.ts';
import { valueKey } from './verdict.ts';

/** All that the fields of one document are answered from. */
export interface Sources {
  form: Form;
  labelled: Labelled[];
  ticks: Tick[];
  conventions: Conventions;
  /** Every single-valued field that is asked for. */
  rivals: Wanted[];
}

export interface Option extends Reading {
  score: number;
}

/** In a document of prose, only a label that is plainly the field's is believed. */
const [LEAST_SCORE, LEAST_SCORE_IN_PROSE] = [0.5, 0.8];
const MOST_CONFIDENCE = 0.96;
const BLANK_IS_ABSENT = 0.8;
/** A different value that scores within this of the best makes it doubtful. */
const CLEAR_LEAD = 0.2;

/** A label that only names the kind of value ("Name") serves a field that says more, if it is the only one. */
export function scoreOf({ form, labelled, rivals }: Sources, wanted: Wanted, { label, scope }: Labelled): number {
  const score = scoreLabel(wanted, label, form.context, scope);
  if (score === 0) return 0;
  // A tax number or an IBAN that is not said to be the customer's is the issuer's.
  const isIssuers = wanted.question.kind === 'code' && wanted.name.includes('seller') && !scope.includes('customer');
  if (isIssuers) return Math.max(score, 0.85 * scoreLabel(wanted, label, form.context, ['seller']));
  const isBare =
    wanted.question.kind !== 'date' &&
    wanted.question.kind !== 'amount' &&
    label.every((meaning) => wanted.generic.includes(meaning));
  const isOnly = isBare && labelled.filter((other) => other.label.join() === label.join()).length === 1;
  const isOwnDate = label.join() === 'date' && isPlainDate(wanted, form.context);
  const own = Math.max(score, isOwnDate ? 0.88 : isOnly ? 0.6 : 0);
  const isAnothers =
    own < 0.9 &&
    rivals.some(
      (rival) =>
        rival.question.kind === wanted.question.kind && scoreLabel(rival, label, form.context, scope) > own + 0.1,
    );
  return isAnothers ? 0.7 * own : own;
}

function optionsFor(sources: Sources, wanted: Wanted): Option[] {
  const { form, labelled, conventions } = sources;
  const read = (place: Place, score: number): Option[] => {
    const reading = readPlace(place, wanted.question, conventions);
    return reading ? [{ ...reading, score: score * place.tie * reading.fit }] : [];
  };
  const [explicit, implicit]: [Option[], Option[]] = [[], []];
  for (const candidate of labelled) {
    const score = scoreOf(sources, wanted, candidate);
    if (score < LEAST_SCORE) continue;
    (candidate.label.some((meaning) => form.context.includes(meaning)) ? explicit : implicit).push(
      ...(tickedUnder(sources, candidate, wanted, score) ?? candidate.places().flatMap((place) => read(place, score))),
    );
  }
  // Beside "Invoice no.", a bare "No." is something else's.
  const isNamed = wanted.question.kind !== 'amount' && explicit.some(({ score }) => score > 0.75);
  const byLabel = [
    ...implicit.map((option) => ({ ...option, score: option.score * (isNamed ? 0.75 : 1) })),
    ...explicit,
  ];
  if (byLabel.some(({ score }) => score > 0.9)) return byLabel;
  return [
    ...byLabel,
    ...unlabelledChoices(sources, wanted),
    ...(wanted.question.kind === 'currency' && form.isLaidOut ? printedCurrencies(form) : []),
    ...unlabelledPlaces(form, labelled, wanted, conventions).flatMap((place) => read(place, 1)),
  ];
}

const isLeftBlank = (sources: Sources, wanted: Wanted): boolean =>
  sources.form.isWhole &&
  sources.labelled.some((each) => scoreOf(sources, wanted, each) > 0.9 && each.places().length === 0);

/** The best-labelled value of the field's type. Of equals, a sum is the last, since totals build up; others the first. */
export function answerSingle(sources: Sources, wanted: Wanted): Result | undefined {
  const least = sources.form.isLaidOut ? LEAST_SCORE : LEAST_SCORE_IN_PROSE;
  const options = optionsFor(sources, wanted).filter(({ score }) => score >= least);
  if (wanted.question.kind === 'amount') options.reverse();
  const [best, ...others] = options.sort((a, b) => b.score - a.score);
  if (!best) return isLeftBlank(sources, wanted) ? absent(BLANK_IS_ABSENT) : undefined;
  const lead = best.score - (others.find((other) => valueKey(other) !== valueKey(best))?.score ?? 0);
  return toResult(best, MOST_CONFIDENCE * best.score * (0.55 + 0.45 * Math.min(1, lead / CLEAR_LEAD)));
}
