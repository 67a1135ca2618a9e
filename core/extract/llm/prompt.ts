import type { Conventions } from '../../fields/conventions.ts';
import type { Question } from '../../llm/chat.ts';
import { DATA_RULE, fenced } from '../../llm/fence.ts';
import { type Passage, passagesToMarkdown, tokensIn } from '../../llm/passages.ts';
import type { Field } from '../../pipeline/fields.ts';
import { isList, replyCheck, replySchema, type Slot } from './slots.ts';

const TOKENS_PER_VALUE = 150;
/** A list's items say their words twice, and name each property besides. */
const LIST_TOKENS_PER_TOKEN = 8;
const MOST_LIST_TOKENS = 4096;

const RULES =
  'Extract fields from the document. For each, give "quote": the shortest run of words that shows the value, copied ' +
  'exactly, and "value". Both are null if the text does not say. Never guess or calculate. […] marks text left out.';
const LIST_RULE = 'A list has an entry for every item in this text, in order; for a table row, quote the whole row.';

const FORMS: Partial<Record<Field['type'], string>> = {
  date: 'date, as YYYY-MM-DD',
  duration: 'length of time, in digits with its unit',
  money: 'amount, with its currency and its period or base',
  party: 'name of a person or organisation',
};

export interface Brief {
  instructions: string | undefined;
  conventions: Conventions;
}

function formOf(field: Field): string {
  const part = (inner: Field): string => `${formOf(inner)}${inner.description ? ` (${inner.description})` : ''}`;
  switch (field.type) {
    case 'array':
      return `list of ${part(field.items)}`;
    case 'object':
      return `{${Object.entries(field.properties)
        .map(([name, inner]) => `${name}: ${part(inner)}`)
        .join('; ')}}`;
    case 'enum':
      return `one of ${JSON.stringify(field.labels)}`;
    default:
      return FORMS[field.type] ?? field.type;
  }
}

/** Descriptions stand in the prompt, not in the schema, which local servers never show to the model. */
export function extractionQuestion(slots: Slot[], passages: Passage[], brief: Brief): Question<unknown> {
  const lists = slots.some(isList);
  const system = [
    RULES,
    lists && LIST_RULE,
    DATA_RULE,
    brief.conventions.dayFirst && 'Dates in digits have the day first.',
    brief.conventions.decimalComma && 'Numbers are printed with a decimal comma.',
    brief.instructions,
    'Fields:',
    ...slots.map(({ path, field, description }) => `- ${path.join('.')} (${formOf(field)}) ${description}`.trim()),
  ];
  const listTokens = lists ? Math.min(MOST_LIST_TOKENS, tokensIn(passages) * LIST_TOKENS_PER_TOKEN) : 0;
  return {
    messages: [
      { role: 'system', content: system.filter(Boolean).join('\n') },
      { role: 'user', content: fenced(passagesToMarkdown(passages)) },
    ],
    schema: replySchema(slots),
    check: replyCheck(slots),
    maxOutputTokens: slots.length * TOKENS_PER_VALUE + listTokens,
    divisible: lists && passages.length > 1,
  };
}
