import type { JsonValue } from '../../document/results.ts';
import { overlaps, type TextSpan } from '../../fields/found.ts';
import { indexAt } from '../text/body.ts';

/** One place in a document that might answer a field. The span is what gets cited. */
export interface ValueCandidate extends TextSpan {
  /** Null for a blank that was left where the value belongs, as in "the __ day of June". */
  value: JsonValue;
  /** Its further lines. */
  more?: TextSpan[];
  /** Its label, where that is known: a column's heading, or the statement beside a box. */
  label?: string;
  /** What its place or its form says of it, in the words of a label: "start" for the first date of a range. */
  implies?: string;
  /** What it looks like, whatever the question: "percent", "redacted", "city". */
  traits: string[];
  /** Where it is judged, if not where it is printed: the words "the date first written above". */
  mention?: TextSpan;
  /** Further evidence, by name and strength. */
  evidence?: [string, number][];
  /** Words that tell only for a topic that has been learned. */
  cues?: string[];
  /** Set when the value is one of two readings. */
  warning?: string;
}

export const spanOf = (match: RegExpExecArray, offset = 0): TextSpan => ({
  start: offset + match.index,
  end: offset + match.index + match[0].length,
});

/** Whether a span overlaps any of some others, which are in order and apart. */
export const within = (spans: TextSpan[], span: TextSpan): boolean =>
  overlaps(spans[indexAt(spans, span.end - 1)] ?? { start: 0, end: 0 }, span);

/** The names whose conditions hold. */
export const holding = (conditions: Record<string, unknown>): string[] =>
  Object.keys(conditions).filter((name) => conditions[name]);

/** Names the band that a number falls in by the band's upper bound. */
export const band = (name: string, value: number, bounds: number[]): string =>
  `${name}<${bounds.find((bound) => value < bound) ?? 'any'}`;
