import type { ParsedDocument } from '../../document/parsed.ts';
import type { Extraction, JsonValue } from '../../document/results.ts';
import { withoutStruckText } from '../../document/struck.ts';
import type { ChatModel, Question } from '../../llm/chat.ts';
import { type AnswerEvidence, type ConfidenceFit, confidenceOf, withoutZeros } from '../../llm/confidence.ts';
import type { Fields } from '../../pipeline/fields.ts';
import type { ExtractTask } from '../../pipeline/tasks.ts';
import { chunked } from '../../util/concurrency.ts';
import { assembleField, type FieldOutcome, toExtraction } from '../assemble/outcomes.ts';
import { Body } from '../text/body.ts';
import { coverageEvidence, type LocalAnswer, topicEvidence } from './evidence.ts';
import { type Finding, grounderOf, isEmpty } from './ground.ts';
import { listLooks, readLists } from './lists.ts';
import type { LookContext } from './look.ts';
import { type PagePainter, pageImagesOf, pagesWithPoorText } from './page-images.ts';
import { passagesOf } from './passages.ts';
import { extractionQuestion, type Look } from './prompt.ts';
import { rankerOf } from './relevance.ts';
import { leastSure, listResult, type ResultContext, type SlotResult, singleResult } from './results.ts';
import { firstPassages, imagesFor } from './select.ts';
import { readSingles, type SingleFindings, withFirstImages } from './singles.ts';
import { isList, isYesNo, type Slot, slotsOf, valueAt } from './slots.ts';

/** Models grow careless when asked for very many things at once. */
const SLOTS_PER_CALL = 25;

/** What is settled before a model is asked anything. */
interface ExtractionPlan extends Omit<LookContext, 'model' | 'ground'> {
  body: Body;
  slots: Slot[];
  singles: Look[];
  /** Pages that could not be read, and that the model is not shown either. */
  hasUnreadPages: boolean;
  /** The share of the pages that OCR read badly, and that the model does not see as images. */
  poorTextShare: number;
}

function inPipelineOrder({ fields, fieldOrder = [] }: ExtractTask): Fields {
  return Object.fromEntries(Object.entries(fields).sort(([a], [b]) => fieldOrder.indexOf(a) - fieldOrder.indexOf(b)));
}

function planOf(document: ParsedDocument, task: ExtractTask, painter: PagePainter | undefined): ExtractionPlan {
  const body = new Body(withoutStruckText(document), task.locale);
  const passages = passagesOf(body);
  const images = pageImagesOf(document, task.images, painter);
  const rank = rankerOf(body, passages);
  const slots = slotsOf(inPipelineOrder(task));
  const asked = passages.length + images.length > 0 ? slots.filter((slot) => !isList(slot)) : [];
  const singles = chunked(asked, SLOTS_PER_CALL).map((group) => {
    const shown = task.context === 'all' ? passages : firstPassages(passages, group, rank);
    return { slots: group, passages: shown, images: imagesFor(shown, images, body) };
  });
  const imaged = new Set(images.map(({ page }) => page.number));
  const hasUnreadPages = document.errors.some(({ page }) => !imaged.has(page));
  const poorPages = [...pagesWithPoorText(document)].filter((page) => !imaged.has(page));
  const poorTextShare = poorPages.length / Math.max(1, document.pages.length);
  const { instructions, documentType } = task;
  const { conventions } = body;
  return {
    body,
    passages,
    images,
    rank,
    slots,
    singles,
    hasUnreadPages,
    poorTextShare,
    conventions,
    instructions,
    documentType,
  };
}

/** The questions that are asked whatever the model answers. No page is drawn. */
export function firstExtractionQuestions(document: ParsedDocument, task: ExtractTask): Question<unknown>[] {
  const plan = planOf(document, task, { id: '', paint: async () => new Uint8Array() });
  const looks = [
    ...plan.singles.map(withFirstImages),
    ...listLooks(plan.slots.filter(isList), plan.passages, plan.images),
  ];
  return looks.map((look) => extractionQuestion(look, plan));
}

const struckTexts = ({ elements }: ParsedDocument): string[] =>
  elements.flatMap(({ text, struck = [] }) => struck.map(([start, end]) => text.slice(start, end)));

function localAnswer(local: Extraction | undefined, [name = '', ...rest]: string[]): LocalAnswer | undefined {
  const result = local && Object.hasOwn(local.fields, name) ? local.fields[name] : undefined;
  return result && { value: (valueAt(result.value, rest) ?? null) as JsonValue, confidence: result.confidence };
}

/** Evidence on a single value from the rest of the document, and from the other answers. */
function contextEvidence(plan: ExtractionPlan, slot: Slot, finding: Finding, singles: SingleFindings): AnswerEvidence {
  const { value, support } = finding;
  if (isEmpty(finding)) {
    const coverage = coverageEvidence(plan.passages, singles.seen.get(slot) ?? new Set(), plan.rank(slot));
    return { ...coverage, unread_pages: Number(plan.hasUnreadPages), poor_text: plan.poorTextShare };
  }
  if (value === true && support?.strength === 'judged') return topicEvidence(support, plan.rank(slot));
  const sameParty = [...singles.findings].some(
    ([other, found]) => other !== slot && other.field.type === 'party' && found.value === value,
  );
  return { same_party_twice: Number(slot.field.type === 'party' && sameParty) };
}

interface ModelExtractionOptions {
  /** The local engine's extraction, which bears on confidence alone. */
  local?: Extraction;
  painter?: PagePainter;
  calibration?: ConfidenceFit;
}

export async function extractWithModel(
  model: ChatModel,
  document: ParsedDocument,
  task: ExtractTask,
  { local, painter, calibration }: ModelExtractionOptions = {},
): Promise<Extraction> {
  const plan = planOf(document, task, painter);
  const { body, slots, hasUnreadPages } = plan;
  const context = { ...plan, model, ground: grounderOf(body.text, body.conventions, struckTexts(document)) };
  const singles = await readSingles(context, plan.singles);
  const lists = await readLists(context, slots.filter(isList));

  function resultOf(slot: Slot): SlotResult {
    const making: ResultContext = {
      slot,
      body,
      local: localAnswer(local, slot.path),
      evidence: { unread_pages: Number(hasUnreadPages), poor_text: plan.poorTextShare },
      confidenceOf: (evidence) => confidenceOf(evidence, calibration, slot.path[0]),
    };
    const list = lists.get(slot);
    if (list) return listResult(list, making);
    const finding = singles.findings.get(slot) ?? { value: null, warnings: [] };
    // No such clause is a "no", unless it may stand on a page that was not read.
    const value = isYesNo(slot) && isEmpty(finding) ? (hasUnreadPages ? null : false) : finding.value;
    return singleResult({ ...finding, value }, { ...making, evidence: contextEvidence(plan, slot, finding, singles) });
  }

  const results = new Map(slots.map((slot) => [JSON.stringify(slot.path), resultOf(slot)]));
  const evidence: [string, AnswerEvidence][] = [];
  const outcomes = Object.entries(task.fields).map(([name, field]): [string, FieldOutcome] => {
    const parts: AnswerEvidence[] = [];
    const outcome = assembleField(field, [name], 'llm', (path) => {
      const result = results.get(JSON.stringify(path)) as SlotResult;
      parts.push(result.evidence);
      return result;
    });
    evidence.push([name, withoutZeros(leastSure(parts))]);
    return [name, outcome];
  });
  return { ...toExtraction(outcomes), evidence: Object.fromEntries(evidence) };
}
