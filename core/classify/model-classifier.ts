import { z } from 'zod';
import type { ParsedDocument } from '../document/parsed.ts';
import type { Classification } from '../document/results.ts';
import { toNormalForm } from '../fields/normal-form.ts';
import { type Answer, type ChatModel, labelOrNull, type Question, strictObject } from '../llm/chat.ts';
import { corroborated } from '../llm/confidence.ts';
import { documentTextOf } from '../llm/document-text.ts';
import { DATA_RULE, fenced } from '../llm/fence.ts';
import { probabilityAt } from '../llm/logprobs.ts';
import { leading, passagesOf, passagesToMarkdown } from '../llm/passages.ts';
import { estimateTokens } from '../llm/tokens.ts';
import type { ClassifyTask } from '../pipeline/tasks.ts';
import { codeOf } from '../util/errors.ts';

const OPENING_TOKENS = 350;
const HEADING_TOKENS = 120;
const REPLY_TOKENS = 30;
/** The share of the outline that is sent to a model whose context is too small for all of it. */
const SHORT_OUTLINE = 0.3;
const PRIOR = 0.8;

type Reply = { type: string | null };

function outlineOf(document: ParsedDocument, share: number): string {
  const passages = passagesOf(documentTextOf(document));
  const opening = leading(passages, OPENING_TOKENS * share);
  const later = passages.slice(opening.length);
  const ofType = (type: string): typeof later => later.filter(({ element }) => element.type === type);
  const headings = [...ofType('title').slice(0, 1), ...ofType('section_header')];
  // Without headings, more of the opening takes their place.
  if (headings.length === 0) return passagesToMarkdown([...opening, ...leading(later, HEADING_TOKENS * share)]);
  const listed = new Set(leading(headings, HEADING_TOKENS * share).map(({ text }) => text.trim()));
  return `${passagesToMarkdown(opening)}\n\nLater headings: ${[...listed].join('; ')}`;
}

export function classificationQuestion(
  document: ParsedDocument,
  fileName: string,
  task: ClassifyTask,
  share = 1,
): Question<Reply> {
  const labels = Object.keys(task.types);
  const system = [
    'Give the type of the document from its name, opening and headings, or null if it is none of these types.',
    DATA_RULE,
    task.instructions,
    'Types:',
    ...Object.entries(task.types).map(([name, description]) => `- ${name}${description && `: ${description}`}`),
  ];
  const label = z.string().transform((given, context) => {
    const form = toNormalForm(given, { type: 'enum', labels });
    if (!form.ok) context.addIssue('Give one of the listed types, or null.');
    return form.ok && typeof form.value === 'string' ? form.value : null;
  });
  return {
    messages: [
      { role: 'system', content: system.filter(Boolean).join('\n') },
      { role: 'user', content: fenced(`File name: ${fileName}\n\n${outlineOf(document, share)}`) },
    ],
    schema: strictObject({ type: labelOrNull(labels) }),
    check: z.object({ type: label.nullable() }),
    maxOutputTokens: REPLY_TOKENS + 2 * Math.max(...labels.map(estimateTokens)),
  };
}

/** `local` is the local engine's classification, which bears on confidence alone. */
export async function classifyWithModel(
  model: ChatModel,
  { document, fileName, task }: { document: ParsedDocument; fileName: string; task: ClassifyTask },
  local: Classification | undefined,
): Promise<Classification> {
  const ask = (share: number): Promise<Answer<Reply>> =>
    model.ask(classificationQuestion(document, fileName, task, share));
  const answer = await ask(1).catch((error: unknown) => {
    if (codeOf(error) !== 'prompt_too_long') throw error;
    return ask(SHORT_OUTLINE);
  });
  const { type } = answer.value;
  const confidence = corroborated(PRIOR, {
    local: local && { agrees: local.type === type, confidence: local.confidence },
    probability: probabilityAt(answer, 'type'),
  });
  return { type, confidence, source: 'llm', warnings: [] };
}
