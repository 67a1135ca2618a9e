import { band, type ValueCandidate } from '../candidates/candidate.ts';
import type { FieldQuery } from '../question/question.ts';
import { isAbout, isIgnored, isWeak, type Term } from '../question/terms.ts';
import type { Body } from '../text/body.ts';
import type { Surroundings } from '../text/surroundings.ts';
import { coverage, indexOfTerm, meanOver } from './coverage.ts';
import type { NamedFeatures } from './linear.ts';

/** A word this many words away counts half. */
const HALF_DISTANCE = 5;
const NEAR_WORDS = 7;

const nearness = (index: number): number => (index < 0 ? 0 : HALF_DISTANCE / (HALF_DISTANCE + index));

/** Its own words and label, and so many on each side as come before another candidate. */
const closeTo = ({ left, right, inside, label, ownLeft, ownRight }: Surroundings, reach: number): string[] => [
  ...left.slice(0, Math.min(reach, ownLeft)),
  ...inside,
  ...label,
  ...right.slice(0, Math.min(reach, ownRight)),
];

function termFeatures(group: string, terms: Term[], around: Surroundings): NamedFeatures {
  const { left, right, inside, label, heading, previous } = around;
  const sentence = [...left, ...inside, ...right];
  const own = [...left.slice(0, around.ownLeft), ...inside, ...right.slice(0, around.ownRight)];
  const nearby = [...sentence, ...label, ...heading];
  return (['same', 'related'] as const).flatMap((match): NamedFeatures => {
    const all = coverage(terms, nearby, match);
    const found: NamedFeatures = [
      ['left', meanOver(terms, (term) => nearness(indexOfTerm(term, left, match)))],
      ['right', meanOver(terms, (term) => nearness(indexOfTerm(term, right, match)))],
      ['inside', coverage(terms, inside, match)],
      ['own', coverage(terms, own, match)],
      ['sentence', coverage(terms, sentence, match)],
      ['label', coverage(terms, label, match)],
      ['heading', coverage(terms, heading, match)],
      ['nearby', all],
      ['nearbySquared', all * all],
      ['wider', coverage(terms, [...nearby, ...previous], match)],
    ];
    return found.map(([name, strength]) => [`${group}.${match}.${name}`, strength]);
  });
}

/** A "late fee" is no "cleaning fee": the words before a name's last say which of its sort is meant. */
function modifierFeatures(name: Term[], terms: Term[], around: Surroundings, nearby: string[]): NamedFeatures {
  const modifiers = name.slice(0, -1).filter((term) => !isWeak(term));
  const head = name.at(-1);
  const at = head === undefined ? -1 : indexOfTerm(head, around.left, 'same');
  const qualifier = at < 0 ? undefined : around.left[at + 1];
  const qualified = qualifier !== undefined && !isIgnored(qualifier) && !isAbout(qualifier, terms);
  const unmet = modifiers.length > 0 && coverage(modifiers, nearby, 'related') === 0;
  return [
    ['name.modifierClose', coverage(modifiers, closeTo(around, NEAR_WORDS), 'related')],
    ['modifierUnmet', Number(unmet)],
    ['otherModifier', Number(qualified)],
    ['otherModifierInstead', Number(qualified && unmet)],
  ];
}

/** How well a candidate's surroundings meet the question's words. None names a word, so they hold for any field. */
export function matchFeatures({ name, description }: FieldQuery, around: Surroundings): NamedFeatures {
  const terms = [...name, ...description];
  const strong = name.filter((term) => !isWeak(term));
  const nearby = [...around.left, ...around.inside, ...around.right, ...around.label, ...around.heading];
  const unasked = (words: string[]): number => {
    const telling = words.filter((word) => !isIgnored(word));
    const others = telling.filter((word) => !isAbout(word, terms));
    return telling.length === 0 ? 0 : others.length / telling.length;
  };
  const inOrder = around.left.toReversed().concat(around.inside, around.right).join(' ');
  const met = coverage(strong, nearby, 'related');
  const features: NamedFeatures = [
    ...termFeatures('name', name, around),
    ...termFeatures('description', description, around),
    ...modifierFeatures(name, terms, around, nearby),
    ['name.justBefore', Number(around.left.slice(0, 3).some((word) => isAbout(word, strong)))],
    ['name.justAfter', Number(around.right.slice(0, 2).some((word) => isAbout(word, strong)))],
    ['allOfName', Number(met === 1)],
    ['noneOfName', Number(strong.length > 0 && met === 0)],
    ['nameAsPhrase', Number(name.length > 1 && inOrder.includes(name.map((term) => term.stem).join(' ')))],
    ['labelIsName', Number(coverage(name, around.label, 'related') > 0.7 && unasked(around.label) === 0)],
    ['labelUnasked', unasked(around.label)],
    ['headingUnasked', unasked(around.heading)],
    ['termsMet', Math.log1p(terms.filter((term) => !isWeak(term) && indexOfTerm(term, nearby, 'related') >= 0).length)],
    ['sentenceLength', Math.log1p(around.left.length + around.inside.length + around.right.length) / 4],
  ];
  return features.filter(([, strength]) => strength !== 0);
}

/** The words and the place of a candidate, which mean something only for a topic that has been learned. */
export function topicCues(body: Body, candidate: ValueCandidate, around: Surroundings): string[] {
  const { start } = candidate.mention ?? candidate;
  const element = body.elementAt(start);
  const { left, right } = around;
  const telling = (words: string[]): string[] => words.filter((word) => !isIgnored(word));
  const pairs = left.slice(0, 14).map((word, index) => `${left[index + 1] ?? '^'} ${word}`);
  return [
    ...new Set([
      ...(candidate.cues ?? []),
      `l1=${left[0] ?? '^'}`,
      `l2=${pairs[0] ?? '^'}`,
      `r1=${right[0] ?? '$'}`,
      `r2=${right.slice(0, 2).join(' ')}`,
      ...pairs.slice(1).map((pair) => `pair=${pair}`),
      ...telling(left.slice(0, NEAR_WORDS)).map((word) => `near=${word}`),
      ...telling(left).map((word) => `left=${word}`),
      ...telling(right.slice(0, NEAR_WORDS)).map((word) => `right=${word}`),
      ...telling(right).map((word) => `later=${word}`),
      ...telling(around.inside).map((word) => `inside=${word}`),
      ...around.label.map((word) => `label=${word}`),
      ...telling(around.heading).map((word) => `heading=${word}`),
      `element=${element?.type}`,
      band('offset', start, [400, 1200, 3000, 10_000]),
      ...(around.ownLeft < left.length ? ['notFirstInSentence'] : []),
    ]),
  ];
}
