import type { ParsedDocument } from '../../document/parsed.ts';
import type { Extraction, JsonValue } from '../../document/results.ts';
import { conventionsOf } from '../../fields/conventions.ts';
import type { ChatModel, Question } from '../../llm/chat.ts';
import { type DocumentText, documentTextOf } from '../../llm/document-text.ts';
import { type Passage, passagesOf } from '../../llm/passages.ts';
import type { ExtractTask } from '../../pipeline/tasks.ts';
import { chunked } from '../../util/concurrency.ts';
import { grounderOf } from './ground.ts';
import type { Inquiry, Look } from './inquiry.ts';
import { listLooks, readLists } from './lists.ts';
import { type Brief, extractionQuestion } from './prompt.ts';
import { fieldOutcome, listOutcome, type SecondOpinion, type SlotResult, singleOutcome } from './results.ts';
import { firstPassages } from './select.ts';
import { readSingles } from './singles.ts';
import { isList, type Slot, slotsOf, valueAt } from './slots.ts';

/** Models grow careless when asked for very many things at once. */
const SLOTS_PER_CALL = 25;

interface Approach extends Brief {
  reading: DocumentText;
  passages: Passage[];
  singles: Look[];
  lists: Slot[];
}

function approachOf(document: ParsedDocument, task: ExtractTask): Approach {
  const reading = documentTextOf(document);
  const passages = passagesOf(reading);
  const slots = passages.length > 0 ? slotsOf(task.fields) : [];
  const singles = chunked(
    slots.filter((slot) => !isList(slot)),
    SLOTS_PER_CALL,
  ).map((group) => ({
    slots: group,
    passages: task.context === 'all' ? passages : firstPassages(passages, group),
  }));
  const conventions = conventionsOf(reading.text, task.locale);
  return { reading, passages, singles, lists: slots.filter(isList), conventions, instructions: task.instructions };
}

/** The questions that are asked whatever the model answers. */
export function firstExtractionQuestions(document: ParsedDocument, task: ExtractTask): Question<unknown>[] {
  const approach = approachOf(document, task);
  const looks = [...approach.singles, ...listLooks(approach.lists, approach.passages)];
  return looks.map(({ slots, passages }) => extractionQuestion(slots, passages, approach));
}

function opinionOn(local: Extraction | undefined, [name = '', ...rest]: string[]): SecondOpinion {
  const result = local && Object.hasOwn(local.fields, name) ? local.fields[name] : undefined;
  return result && { value: (valueAt(result.value, rest) ?? null) as JsonValue, confidence: result.confidence };
}

/** `local` is the local engine's extraction, which bears on confidence alone. */
export async function extractWithModel(
  model: ChatModel,
  document: ParsedDocument,
  task: ExtractTask,
  local: Extraction | undefined,
): Promise<Extraction> {
  const approach = approachOf(document, task);
  const { reading } = approach;
  const inquiry: Inquiry = { ...approach, model, ground: grounderOf(reading.text, approach.conventions) };
  const outcomes = new Map<string, SlotResult>();
  for (const look of approach.singles) {
    for (const [{ path }, finding] of await readSingles(inquiry, look)) {
      outcomes.set(JSON.stringify(path), singleOutcome(reading, finding, opinionOn(local, path)));
    }
  }
  for (const [{ path }, findings] of await readLists(inquiry, approach.lists)) {
    outcomes.set(JSON.stringify(path), listOutcome(reading, findings, opinionOn(local, path)));
  }
  const unasked = singleOutcome(reading, { value: null, warnings: [], sawAll: true }, undefined);
  const fields = Object.entries(task.fields).map(([name, field]) => ({
    name,
    ...fieldOutcome(field, [name], (path) => outcomes.get(JSON.stringify(path)) ?? unasked),
  }));
  return {
    fields: Object.fromEntries(fields.map(({ name, result }) => [name, result])),
    warnings: fields.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
  };
}
