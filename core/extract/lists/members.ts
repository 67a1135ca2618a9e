import { toNormalForm } from '../../fields/normal-form.ts';
import type { ValueCandidate } from '../candidates/candidate.ts';
import { findCandidates } from '../candidates/find.ts';
import { listedItems } from '../candidates/lists.ts';
import type { FieldQuery } from '../question/question.ts';
import { isWeak } from '../question/terms.ts';
import { chooseAnswer, poolOptions } from '../rank/answers.ts';
import { rankCandidates } from '../rank/rank.ts';
import { ABSENT, type DocumentContext, type Ranking, type SlotOption } from '../slots.ts';
import type { Body } from '../text/body.ts';

/** A value joins a list when it is at least this likely, relative to the likeliest. */
const SHARE_OF_BEST = 0.2;
/** The ranker is calibrated on single values, and cannot vouch that a list is complete. */
const LIST_CONFIDENCE = 0.7;
/** The score of an item that a list in the document holds, over that of "absent". */
const LISTED_SCORE = 4;
const NAMES_A_KIND = /^(?:email|phone|telephon|url|link|address|amount|date|deadlin|kei|import)$/;
/** A comma before a figure is within a date or a number. */
const ITEM = /[^\s,;](?:(?:[^,;]|, ?(?=\d|(?:Inc|LLC|Ltd)\b))*[^\s,;])?/g;

const asListed = ({ start, end, value, warning }: ValueCandidate): SlotOption => ({
  value,
  warning,
  spans: [{ start, end }],
  score: LISTED_SCORE,
  features: [['listed', 1]],
});

/** The items between the commas of one labelled phrase. */
const itemsOf = (body: Body, { field }: FieldQuery, phrase: SlotOption): SlotOption[] =>
  phrase.spans.flatMap((span) =>
    [...body.printed(span).matchAll(ITEM)].flatMap(({ 0: item, index }) => {
      const form = toNormalForm(item, field, body.conventions);
      const start = span.start + index;
      return form.ok && form.value !== null
        ? { ...phrase, value: form.value, spans: [{ start, end: start + item.length }] }
        : [];
    }),
  );

/** The options for a list of single values. Its members are those that outscore "absent". */
export function rankMembers({ body, model, parties }: DocumentContext, query: FieldQuery): Ranking {
  const whole = (options: SlotOption[]): Ranking => ({
    options: [...options, ABSENT],
    confidenceOf: () => LIST_CONFIDENCE,
  });
  const isWords = query.kind === 'name' || query.kind === 'clause';
  const listed = isWords && query.field.type === 'string' ? listedItems(body, query) : [];
  const candidates = findCandidates(body, query, parties).filter(
    ({ value, traits }) => value !== null && !traits.some((trait) => /^(?:list|cutEnd|cutStart)$/.test(trait)),
  );
  if (listed.length > 0 && !candidates.some(({ traits }) => traits.includes('ticked')))
    return whole(listed.map(asListed));
  if (!isWords && query.name.every((term) => isWeak(term) || NAMES_A_KIND.test(term.stem)))
    return whole(candidates.filter(({ traits }) => traits.includes('ofKind')).map(asListed));

  const { options, confidenceOf } = rankCandidates(body, query, candidates, model);
  const answers = poolOptions(options, query);
  const none = answers.find(({ option }) => option.value === null)?.probability ?? 0;
  const best = chooseAnswer(answers, confidenceOf);
  const isEmpty = !best || best.option.value === null;
  const least = isEmpty ? 1 : SHARE_OF_BEST * best.probability;
  const scored = answers
    .filter(({ option }) => option.value !== null)
    .map(({ option, probability }) => ({ ...option, score: Math.log(probability / least + Number.MIN_VALUE) }));
  // One phrase holds the whole list.
  const isPhrase = (option: SlotOption): boolean =>
    option.score > 0 && option.features.some(([name]) => name === 'phrase');
  return {
    options: [
      ...scored.flatMap((option, at) => (!isPhrase(option) ? option : at === 0 ? itemsOf(body, query, option) : [])),
      ABSENT,
    ],
    confidenceOf: (_, value) => (value === null ? confidenceOf(none, null) : LIST_CONFIDENCE * (1 - none)),
  };
}
