import { z } from 'zod';
import { elementToMarkdown } from '../document/markdown.ts';
import type { ParsedDocument } from '../document/parsed.ts';
import type { Classification } from '../document/results.ts';
import { withoutStruckText } from '../document/struck.ts';
import { toNormalForm } from '../fields/normal-form.ts';
import { type Answer, type ChatModel, labelOrNull, type Question, strictObject } from '../llm/chat.ts';
import { corroborated } from '../llm/confidence.ts';
import { DATA_RULE, fenced } from '../llm/fence.ts';
import { probabilityAt } from '../llm/logprobs.ts';
import { estimateTokens } from '../llm/tokens.ts';
import type { ClassifyTask } from '../pipeline/tasks.ts';
import { codeOf } from '../util/errors.ts';

const OPENING_TOKENS = 300;
const HEADING_TOKENS = 80;
const REPLY_TOKENS = 30;
/** The share of the outline that is sent to a model whose context is too small for all of it. */
const SHORT_OUTLINE = 0.3;
const PRIOR = 0.8;

type Reply = { type: string | null };

/** The start of a text, up to the last word that fits in so many tokens. */
function leadingWords(text: string, tokens: number): string {
  const fitting = text.slice(0, Math.floor(text.length * Math.min(1, tokens / estimateTokens(text))));
  return fitting === text ? text : `${fitting.replace(/\s\S{0,30}$|[\ud800-\udbff]$/, '')} […]`;
}

function outlineOf(document: ParsedDocument, share: number): string {
  const { elements } = withoutStruckText(document);
  const [firstPage] = elements.map(({ page }) => page);
  const opening: string[] = [];
  const later = new Set<string>();
  let room = OPENING_TOKENS * share;
  for (const element of elements) {
    if (room > 0) {
      const isLetterhead = element.type === 'page_header' && element.page === firstPage;
      opening.push(isLetterhead ? element.text : elementToMarkdown(element));
      room -= estimateTokens(opening.at(-1) ?? '');
    } else if (element.type === 'title' || element.type === 'section_header') later.add(element.text.trim());
  }
  const start = opening.filter(Boolean).join('\n');
  // Without headings, more of the opening takes their place.
  if (later.size === 0) return leadingWords(start, (OPENING_TOKENS + HEADING_TOKENS) * share);
  const headings = leadingWords([...later].join('; '), HEADING_TOKENS * share);
  return `${leadingWords(start, OPENING_TOKENS * share)}\n\nLater headings: ${headings}`;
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
    // A local engine that found no type has no view on the one that the model found.
    local:
      local && (local.type !== null || type === null)
        ? { agrees: local.type === type, confidence: local.confidence }
        : undefined,
    probability: probabilityAt(answer, 'type'),
  });
  return { type, confidence, source: 'llm', warnings: [] };
}
