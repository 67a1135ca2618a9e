import type { Citation, FieldResult } from '../../document/results.ts';
import { type AnswerEvidence, evidenceLogit } from '../../llm/confidence.ts';
import { type FieldOutcome, listOutcome } from '../assemble/outcomes.ts';
import type { Body } from '../text/body.ts';
import { agree, groundingEvidence, type LocalAnswer, opinionEvidence } from './evidence.ts';
import type { Finding } from './ground.ts';
import type { ListFindings } from './lists.ts';
import { claimedField, type Slot } from './slots.ts';

/** In the local engine's list, an item is looked for only this far from its own place, so that long lists stay quick. */
const COMPARED_PLACES = 25;

export interface SlotResult extends FieldOutcome {
  evidence: AnswerEvidence;
}

/** What a slot's result is made with. */
export interface ResultContext {
  slot: Slot;
  body: Body;
  local: LocalAnswer | undefined;
  /** Evidence beyond the finding itself. */
  evidence: AnswerEvidence;
  confidenceOf(evidence: AnswerEvidence): number;
}

export const leastSure = (evidence: AnswerEvidence[]): AnswerEvidence =>
  evidence.reduce((least, each) => (evidenceLogit(each) < evidenceLogit(least) ? each : least));

function sourceOf({ support, image, text }: Finding, body: Body): Pick<FieldResult, 'text' | 'citations'> {
  if (support) {
    const spans = [support, ...(support.more ?? [])].sort((a, b) => a.start - b.start);
    return {
      text: spans.map((span) => body.printed(span)).join(' … '),
      citations: spans.flatMap((span) => body.cite(span)),
    };
  }
  const wholePage: Citation[] = image
    ? [{ page: image.page.number, box: [0, 0, image.page.width, image.page.height] }]
    : [];
  return { text: text ?? null, citations: wholePage };
}

export function singleResult(finding: Finding, context: ResultContext): SlotResult {
  const { value, warnings } = finding;
  const evidence = {
    ...groundingEvidence(finding, context.body),
    ...opinionEvidence(value, claimedField(context.slot), context.local),
    ...context.evidence,
  };
  const { text, citations } = sourceOf(finding, context.body);
  const confidence = context.confidenceOf(evidence);
  return { result: { value, text, confidence, source: 'llm', citations }, warnings, evidence };
}

/** A list is as sure as its least sure item, and a little less for its length. */
export function listResult({ items, warnings }: ListFindings, context: ResultContext): SlotResult {
  if (items.length === 0) return singleResult({ value: null, warnings }, context);
  const { local, slot } = context;
  const others = Array.isArray(local?.value) ? local.value : [];
  const parts = items.map((item, i) => {
    const isSame = (other: FieldResult['value']): boolean => agree(item.value, other, claimedField(slot));
    const nearby = others.slice(Math.max(0, i - COMPARED_PLACES), i + COMPARED_PLACES);
    const near = others.slice(i, i + 1).find(isSame) ?? nearby.find(isSame) ?? others[0] ?? null;
    return singleResult(item, { ...context, local: local && { ...local, value: near } });
  });
  const evidence = {
    ...leastSure(parts.map((part) => part.evidence)),
    list_length: Math.log(items.length),
    ...(warnings.length > 0 && { warned: 1 }),
  };
  const list = listOutcome(parts, context.confidenceOf(evidence), 'llm');
  return { result: list.result, warnings: [...warnings, ...list.warnings], evidence };
}
