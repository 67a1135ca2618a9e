import type { FieldResult, JsonValue } from '../../document/results.ts';
import { tidy } from '../../fields/found.ts';
import type { ValueCandidate } from '../candidates/candidate.ts';
import type { Party } from '../parties/parties.ts';
import { calibrate } from '../rank/linear.ts';
import type { Model } from '../rank/model.ts';
import type { Ranking } from '../rank/rank.ts';
import type { Body } from '../text/body.ts';

/** What every field of one document is answered from. */
export interface Reading {
  body: Body;
  model: Model;
  partiesOf: (body: Body) => Party[];
}

export type Result = FieldResult & { warning?: string };

/** Below this, a value is a guess, and null is the better answer. */
const LEAST_CONFIDENCE = 0.15;
/** A value that the document nowhere calls by the field's name, or a word like it, is an inference. */
const INFERRED_CONFIDENCE = 0.85;
/** A date that reads two ways is right at most this often. */
const TWO_READINGS_CONFIDENCE = 0.7;

export const absent = (confidence: number): Result => ({
  value: null,
  text: null,
  confidence,
  source: 'local',
  citations: [],
});

export function given(body: Body, candidate: ValueCandidate, confidence: number): Result {
  const { value, warning } = candidate;
  return {
    value,
    text: tidy(body.printed(candidate)),
    confidence: warning === undefined ? confidence : confidence * TWO_READINGS_CONFIDENCE,
    source: 'local',
    citations: body.cite(candidate),
    warning,
  };
}

export function bestOf(body: Body, ranking: Ranking): Result {
  const [best] = ranking.answers;
  const ceiling = ranking.named.has(best?.candidate?.value ?? null) ? 1 : INFERRED_CONFIDENCE;
  const confidence = Math.min(ceiling, calibrate(best?.chance ?? 0, ranking.given));
  if (best?.candidate && confidence >= LEAST_CONFIDENCE) return given(body, best.candidate, confidence);
  return absent(calibrate(ranking.answers.find(({ candidate }) => !candidate)?.chance ?? 0, ranking.absent));
}

/** An array or an object is right only when all its parts are. */
export function joined(parts: Result[], value: JsonValue): Result {
  const confidence = parts.reduce((product, part) => product * part.confidence, 1);
  const found = parts.filter((part) => part.value !== null);
  if (found.length === 0) return absent(confidence);
  return {
    value,
    text: [...new Set(found.map(({ text }) => text))].join('; '),
    confidence,
    source: 'local',
    citations: found.flatMap(({ citations }) => citations),
    warning: found.find(({ warning }) => warning !== undefined)?.warning,
  };
}
