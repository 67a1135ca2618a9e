import { type FoundAmount, findAmounts } from '../../fields/amounts.ts';
import type { TextSpan } from '../../fields/found.ts';
import { findNumbers } from '../../fields/numbers.ts';
import type { FieldQuery } from '../question/question.ts';
import { type Body, indexAt, perBody } from '../text/body.ts';
import { band, holding, overlap, type ValueCandidate } from './candidate.ts';
import { dateCandidates } from './dates.ts';

const amountsOf = perBody((body) => findAmounts(body.text, body.conventions));
const NUMBERING_BEFORE = /(?:\b(?:section|article|clause|paragraph|exhibit|schedule|page|suite|rule)s? |^|\n|[-/])$/i;
const PERIOD_BEFORE =
  /\b(hour|week|month|quarter|year|annual|dai)(?:ly)? (?:\w+ ){1,3}(?:\([^()]{1,30}\) )?(?:of|is|be|equal to|in the amount of|at) $/i;
const RANGE_BEFORE = /(?<![\d.,])\d{1,2}(?:\.\d{1,2})?%?(?: ?[-–] ?| to )$/;

/** "A monthly fee of $900" is "$900/month". */
function withPeriod(body: Body, { start, value, unit }: FoundAmount): string {
  const period = unit === '%' || /\/| per /.test(value) ? undefined : PERIOD_BEFORE.exec(body.before(start, 90))?.[1];
  return period === undefined
    ? value
    : `${value}/${period.toLowerCase().replace('annual', 'year').replace('dai', 'day')}`;
}

export function amountCandidates(body: Body, { field, unit: wanted }: FieldQuery): ValueCandidate[] {
  const numeric = field.type === 'number' || field.type === 'integer';
  return amountsOf(body).map((amount) => {
    const [range = ''] =
      amount.unit === '%' && !numeric ? (RANGE_BEFORE.exec(body.before(amount.start, 12)) ?? []) : [];
    const phrase = range + withPeriod(body, amount);
    const unit = amount.unit === '%' ? '%' : amount.unit === '' ? 'unknown' : 'money';
    const basis = /\//.test(phrase) ? 'period' : / (?:of|per|for) /.test(phrase) ? 'base' : 'none';
    return {
      start: amount.start - range.length,
      end: amount.end,
      value: numeric ? amount.number : phrase,
      traits: holding({
        bareRedaction: unit === 'unknown',
        otherUnit: wanted && unit !== 'unknown' && unit !== wanted,
      }),
      cues: [
        `unit=${unit}`,
        `basis=${basis}`,
        `${unit}&${basis}`,
        band(unit, amount.number ?? -1, [0, 3, 30, 99, 1000, 100_000]),
      ],
    };
  });
}

const within = (spans: TextSpan[], span: TextSpan): boolean =>
  overlap(spans[indexAt(spans, span.end - 1)] ?? { start: 0, end: 0 }, span);

export const numberCandidates = perBody((body): ValueCandidate[] => {
  const dates = dateCandidates(body).filter(({ mention }) => mention === undefined);
  return findNumbers(body.text, body.conventions).map((found) => ({
    ...found,
    traits: holding({
      numbering: NUMBERING_BEFORE.test(body.before(found.start, 12)) || /^\)|^\.\d/.test(body.after(found.end, 2)),
      inDate: within(dates, found),
      inAmount: within(amountsOf(body), found),
    }),
  }));
});

export const currencyCandidates = (body: Body): ValueCandidate[] =>
  amountsOf(body)
    .filter(({ unit }) => unit !== '%' && unit !== '')
    .map(({ start, end, unit }) => ({ start, end, value: unit, traits: [] }));
