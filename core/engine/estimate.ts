import { classificationQuestion } from '../classify/model-classifier.ts';
import { shortlistSize, withTypes } from '../classify/shortlist.ts';
import type { ParsedDocument } from '../document/parsed.ts';
import { firstExtractionQuestions } from '../extract/llm/extract.ts';
import type { Question } from '../llm/chat.ts';
import { promptTokens } from '../llm/tokens.ts';
import { addUsage, NO_USAGE, type Usage } from '../llm/usage.ts';
import type { ClassifyTask, ExtractTask } from '../pipeline/tasks.ts';

// Estimates count first prompts only: no wider looks, repairs or a reasoning model's thoughts. For `cascade` they
// take every question to go to the model.

/** Replies are taken to use this much of the room that they are given. */
const USED_SHARE = 0.25;

const usageOf = (question: Question<unknown>): Usage => ({
  calls: 1,
  inputTokens: promptTokens(question),
  outputTokens: Math.ceil(question.maxOutputTokens * USED_SHARE),
});

export function estimateClassification(document: ParsedDocument, fileName: string, task: ClassifyTask): Usage {
  const shown = withTypes(task, Object.keys(task.types).slice(0, shortlistSize(task)));
  return usageOf(classificationQuestion(document, fileName, shown));
}

export const estimateExtraction = (document: ParsedDocument, task: ExtractTask): Usage =>
  firstExtractionQuestions(document, task).map(usageOf).reduce(addUsage, NO_USAGE);
