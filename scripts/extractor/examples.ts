import { findCandidates } from '../../core/extract/candidates/find.ts';
import type { Party } from '../../core/extract/parties/parties.ts';
import { toQuery } from '../../core/extract/question/question.ts';
import type { NamedFeatures } from '../../core/extract/rank/linear.ts';
import { absentOption, type Option, optionsFor } from '../../core/extract/rank/options.ts';
import type { Body } from '../../core/extract/text/body.ts';
import { accepts, type Key } from './answer-key.ts';
import type { Lesson } from './lessons.ts';
import type { Wording } from './written.ts';

/** One wording of one question, put to one document. */
export interface Example {
  question: string;
  wording: Wording;
  lesson: Lesson;
  key: Key;
  options: (Option & { right: boolean })[];
  /** Set when it is made from another example. */
  altered?: 'struckOut' | 'withoutRoles';
}

/** The same, with the answer struck out of the document, which teaches that absent is an answer too. */
function struckOut(example: Example): Example[] {
  const { key, lesson, options } = example;
  const answers = options.filter(({ right, candidate }) => right && candidate);
  if (key.null_ok || answers.length === 0) return [];
  const sentenceOf = ({ candidate }: Option): unknown =>
    candidate && lesson.body.sentenceAt((candidate.mention ?? candidate).start);
  const struck = new Set(answers.map(sentenceOf));
  const left = options
    .filter((option) => !struck.has(sentenceOf(option)))
    .map((option) => ({ ...option, right: (option.candidate?.value ?? null) === null }));
  return [{ ...example, key: { null_ok: true, starts: [] }, options: left, altered: 'struckOut' }];
}

const NAMES_ROLE =
  /(?:^|\.)(?:alias|role|facingRole|hasOtherRole|name\.|description\.|label|\w+OfName|termsMet|r[12]=|right=|later=)/;

/** The same, as if the parties had been given no roles, which teaches what the holder of a role does. */
function withoutRoles(example: Example): Example[] {
  const hidden = (features: NamedFeatures): NamedFeatures => features.filter(([name]) => !NAMES_ROLE.test(name));
  const byRole = example.options.some(
    ({ right, topical }) => right && topical.some(([name, strength]) => name === 'aliasRelated' && strength > 0),
  );
  if (!byRole || !example.lesson.real) return [];
  const options = example.options
    .filter(({ candidate }) => candidate)
    .map((option) => ({ ...option, general: hidden(option.general), topical: hidden(option.topical) }));
  return [{ ...example, options, altered: 'withoutRoles' }];
}

/** A real document is asked in one wording, in rotation, and one of our own in all of them. */
export function examplesOf(
  question: string,
  wordings: Wording[],
  lessons: Lesson[],
  partiesOf: (body: Body) => Party[],
): Example[] {
  return lessons
    .filter(({ keys }) => keys.has(question))
    .flatMap((lesson, index) => {
      const key = lesson.keys.get(question) ?? {};
      // The first wording is the one that the public labels answer, and the one that allows a term to end with an event.
      const needsFirst =
        key.keys?.some((words) => words.length > 2) || key.starts?.some((start) => /^(?:until|perpetual)/.test(start));
      const turn = needsFirst ? 0 : index % wordings.length;
      return (lesson.real ? wordings.slice(turn, turn + 1) : wordings).flatMap((wording) => {
        const asked = toQuery(wording.name, wording);
        const candidates = findCandidates(lesson.body, asked, partiesOf);
        const options = [...optionsFor(lesson.body, asked, candidates, true), absentOption(asked, candidates.length)];
        const example = {
          question,
          wording,
          lesson,
          key,
          options: options.map((option) => ({ ...option, right: accepts(key, option.candidate?.value ?? null) })),
        };
        return [example, ...struckOut(example), ...withoutRoles(example)];
      });
    });
}
