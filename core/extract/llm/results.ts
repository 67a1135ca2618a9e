import type { FieldResult, JsonValue } from '../../document/results.ts';
import { plain } from '../../fields/found.ts';
import { corroborated } from '../../llm/confidence.ts';
import { citeSpan, type DocumentText } from '../../llm/document-text.ts';
import type { Field } from '../../pipeline/fields.ts';
import type { Finding } from './ground.ts';
import type { ListFindings } from './lists.ts';
import type { SingleFinding } from './singles.ts';
import type { Strength } from './support.ts';

/** Without the local engine's agreement, none reaches the 0.9 that counts as sure. */
const PRIORS: Record<Strength, number> = { printed: 0.85, reworded: 0.72, judged: 0.65 };
const ABSENT_FROM_ALL = 0.75;
const ABSENT_FROM_PASSAGES = 0.6;
const UNGROUNDED = 0.2;
const LEAST_GROUNDED = 0.5;
const MAYBE_INCOMPLETE = 0.6;
const SHOWN_WARNINGS = 5;

/** A slot's or a field's result. */
export interface SlotResult {
  result: FieldResult;
  warnings: string[];
}

/** The local engine's answer for the same slot. */
export type SecondOpinion = Pick<FieldResult, 'value' | 'confidence'> | undefined;

const wordsOf = (value: JsonValue): string => ` ${plain(typeof value === 'string' ? value : JSON.stringify(value))} `;

/** "Acme" agrees with "Acme, Inc.", and "$9,000" with "$9,000/month". */
function agree(a: JsonValue, b: JsonValue): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return JSON.stringify(a) === JSON.stringify(b);
  return wordsOf(a).includes(wordsOf(b)) || wordsOf(b).includes(wordsOf(a));
}

function confidenceOf(
  { value, support, warnings, probability }: Finding,
  opinion: SecondOpinion,
  absent: number,
): number {
  if (!support && warnings.length > 0) return UNGROUNDED;
  // That the local engine found nothing says little against a value that is printed.
  const counts = opinion && (opinion.value !== null || value === null);
  const local = counts ? { agrees: agree(value, opinion.value), confidence: opinion.confidence } : undefined;
  if (!support) return corroborated(absent, { local, probability });
  const confidence = Math.max(LEAST_GROUNDED, corroborated(PRIORS[support.strength], { local, probability }));
  return warnings.length > 0 ? Math.min(confidence, MAYBE_INCOMPLETE) : confidence;
}

function resultOf(reading: DocumentText, finding: Finding, confidence: number): FieldResult {
  const { value, support } = finding;
  const text = support ? reading.text.slice(support.start, support.end) : (finding.text ?? null);
  return { value, text, confidence, source: 'llm', citations: support ? citeSpan(reading, support) : [] };
}

/** Parts of a list or an object, which is as sure as the least sure of those that were given. */
function joined(value: JsonValue, parts: FieldResult[]): FieldResult {
  const given = parts.filter((part) => part.value !== null || part.text !== null);
  return {
    value: parts.some((part) => part.value !== null) ? value : null,
    text: given.flatMap(({ text }) => text ?? []).join('\n') || null,
    confidence: (given.length > 0 ? given : parts).reduce((least, part) => Math.min(least, part.confidence), 1),
    source: 'llm',
    citations: given.flatMap(({ citations }) => citations),
  };
}

export function singleOutcome(reading: DocumentText, finding: SingleFinding, opinion: SecondOpinion): SlotResult {
  const confidence = confidenceOf(finding, opinion, finding.sawAll ? ABSENT_FROM_ALL : ABSENT_FROM_PASSAGES);
  return { result: resultOf(reading, finding, confidence), warnings: finding.warnings };
}

export function listOutcome(
  reading: DocumentText,
  { items, warnings }: ListFindings,
  opinion: SecondOpinion,
): SlotResult {
  if (items.length === 0) return singleOutcome(reading, { value: null, warnings, sawAll: true }, opinion);
  const others = Array.isArray(opinion?.value) ? opinion.value : [];
  const parts = items.map((item) => {
    const other = others.find((value) => agree(value, item.value)) ?? others[0] ?? null;
    return resultOf(reading, item, confidenceOf(item, opinion && { ...opinion, value: other }, ABSENT_FROM_ALL));
  });
  const result = joined(
    parts.flatMap(({ value }) => (value === null ? [] : [value])),
    parts,
  );
  if (warnings.length > 0) result.confidence = Math.min(result.confidence, MAYBE_INCOMPLETE);
  const ofItems = items.flatMap((item) => item.warnings);
  const more = ofItems.length > SHOWN_WARNINGS ? [`and ${ofItems.length - SHOWN_WARNINGS} more like these`] : [];
  return { result, warnings: [...warnings, ...ofItems.slice(0, SHOWN_WARNINGS), ...more] };
}

/** Puts a field together from its slots. */
export function fieldOutcome(field: Field, path: string[], slotOutcome: (path: string[]) => SlotResult): SlotResult {
  if (field.type !== 'object') return slotOutcome(path);
  const parts = Object.entries(field.properties).map(([name, part]) => ({
    name,
    ...fieldOutcome(part, [...path, name], slotOutcome),
  }));
  const value = Object.fromEntries(parts.map(({ name, result }) => [name, result.value]));
  return {
    result: joined(
      value,
      parts.map(({ result }) => result),
    ),
    warnings: parts.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
  };
}
