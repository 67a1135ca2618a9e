import { chooseParties } from '../../core/extract/answers/parties.ts';
import { type Entity, entitiesOf } from '../../core/extract/parties/entities.ts';
import { toParties } from '../../core/extract/parties/parties.ts';
import type { Weights } from '../../core/extract/rank/linear.ts';
import type { Model } from '../../core/extract/rank/model.ts';
import { sameName } from './answer-key.ts';
import { type Choice, crossValidate, fit, fitCalibration } from './fit.ts';
import type { Lesson } from './lessons.ts';

interface Example {
  lesson: Lesson;
  wanted: string[];
  entities: Entity[];
  choices: Choice[];
}

/** A document with dozens of parties must not outweigh dozens of documents. */
const MOST_PARTIES = 8;

function toExample(lesson: Lesson, wanted: string[]): Example {
  const entities = entitiesOf(lesson.body);
  const choices = entities.map(({ name, cues }): Choice => {
    const right = wanted.some((each) => sameName(each, name));
    const asParty = { features: ['bias', ...cues].map((cue): [string, number] => [cue, 1]), base: 0, right };
    return {
      weight: Math.min(1, MOST_PARTIES / wanted.length) ** 2,
      options: [asParty, { features: [], base: 0, right: !right }],
    };
  });
  return { lesson, wanted, entities, choices };
}

const train = (examples: Example[]): Weights =>
  fit(
    examples.flatMap(({ choices }) => choices),
    { penalty: (feature) => (feature === 'bias' ? 0 : 2), leastUses: 12 },
  );

/** Learns which names are parties, and prints the F1 of cross-validation. */
export function trainParties(lessons: Lesson[], showMisses: boolean): Model['parties'] {
  const examples = lessons.flatMap((lesson) => (lesson.parties ? [toExample(lesson, lesson.parties)] : []));
  const judged = crossValidate(
    examples,
    ({ lesson }) => lesson.id,
    train,
    (weights, { lesson, wanted, entities }) => {
      const { chosen, chance } = chooseParties(toParties(lesson.body, entities, weights));
      const each = chosen.map((party) => ({
        chance: party.chance,
        right: wanted.some((name) => sameName(name, party.name)),
        weight: 1,
      }));
      const right = chosen.length === wanted.length && each.every((one) => one.right);
      if (showMisses && !right)
        console.log(lesson.id, 'parties', chosen.map(({ name }) => name).join(' | '), '≠', wanted.join(' | '));
      return { each, wanted: wanted.length, real: lesson.real, chance, right, weight: 1 };
    },
  ).filter(({ real }) => real);
  const ones = judged.flatMap(({ each }) => each);
  const f1 =
    (200 * ones.filter(({ right }) => right).length) / judged.reduce((sum, { wanted }) => sum + wanted, ones.length);
  console.log(
    `parties: F1 ${f1.toFixed(1)}, all right in ${judged.filter(({ right }) => right).length} of ${judged.length} documents`,
  );
  return { weights: train(examples), one: fitCalibration(ones), all: fitCalibration(judged) };
}
