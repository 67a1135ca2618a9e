import type { JsonSchema, Message } from './chat.ts';
import type { Rejection } from './rejections.ts';

/** This is said of one schema, and is no reason to stop sending smaller ones. */
const SCHEMA_TOO_LARGE = /too many (states|.{0,20}parameters|enum)|(schema|grammar) is too (large|complex)/i;

/** What one model at one endpoint has been found to accept. It only ever steps down. */
export interface Dialect {
  format: 'json_schema' | 'json_object' | 'text';
  lengthParameter: 'max_tokens' | 'max_completion_tokens' | 'none';
  temperature: boolean;
  logprobs: boolean;
  systemRole: boolean;
  /** The server takes the schema but does not hold the model to it, so the prompt must show it. */
  ignoresSchema?: boolean;
  /** Room for a reasoning model's thoughts, which count as output. */
  thinkingTokens: number;
  /** The most that the server lets one ask for. */
  maxOutputTokens?: number;
}

export const FULL_DIALECT: Dialect = {
  format: 'json_schema',
  // Some servers ignore the newer name without a word, while those that refuse the older one say so.
  lengthParameter: 'max_tokens',
  temperature: true,
  logprobs: true,
  systemRole: true,
  thinkingTokens: 0,
};

export interface Prompt {
  messages: Message[];
  images?: { caption: string; tokens: number; dataUrl: string }[];
  schema: JsonSchema;
  outputTokens: number;
}

export function messagesIn(dialect: Dialect, { messages, schema }: Prompt): Message[] {
  const [first, ...rest] = messages;
  if (!first) return [];
  const enforced = dialect.format === 'json_schema' && !dialect.ignoresSchema;
  const rule = `Reply with one JSON object and nothing else. Its JSON Schema:\n${JSON.stringify(schema)}`;
  const content = enforced ? first.content : `${first.content}\n\n${rule}`;
  if (dialect.systemRole || first.role !== 'system') return [{ ...first, content }, ...rest];
  return [{ role: 'user', content: `${content}\n\n${rest[0]?.content ?? ''}` }, ...rest.slice(1)];
}

function withImages(messages: Message[], images: Prompt['images'] = []): object[] {
  const first = messages.find(({ role }) => role === 'user');
  const parts = images.flatMap(({ caption, dataUrl }) => [
    { type: 'text', text: caption },
    { type: 'image_url', image_url: { url: dataUrl } },
  ]);
  return messages.map((message) =>
    message === first && parts.length > 0
      ? { ...message, content: [{ type: 'text', text: message.content }, ...parts] }
      : message,
  );
}

export function requestBody(model: string, dialect: Dialect, prompt: Prompt): object {
  const formats = {
    json_schema: { type: 'json_schema', json_schema: { name: 'answer', strict: true, schema: prompt.schema } },
    json_object: { type: 'json_object' },
    text: undefined,
  };
  const parameters = {
    model,
    response_format: formats[dialect.format],
    temperature: dialect.temperature ? 0 : undefined,
    logprobs: dialect.logprobs || undefined,
    ...(dialect.lengthParameter === 'none' ? {} : { [dialect.lengthParameter]: prompt.outputTokens }),
  };
  return { ...parameters, messages: withImages(messagesIn(dialect, prompt), prompt.images) };
}

/** What to change after a request in this dialect was rejected; undefined if the rejection names nothing we sent. */
export function stepDown(
  sent: Dialect,
  { status, body }: Rejection,
  outputTokens: number,
): Partial<Dialect> | undefined {
  if (![400, 403, 422, 500, 501].includes(status)) return undefined;
  // A validation error may echo the whole request after its reason.
  const reason = body.replace(/(["']|\\")input\1: ?[{[].*/s, '');
  if (status === 500 && !/support|implement|grammar|schema/i.test(reason)) return undefined;
  if (status < 500 && SCHEMA_TOO_LARGE.test(reason)) return undefined;
  if (sent.logprobs && /logprob/i.test(reason)) return { logprobs: false };
  if (sent.temperature && /temperature/i.test(reason)) return { temperature: false };
  if (sent.lengthParameter !== 'none' && reason.includes(sent.lengthParameter)) {
    const most = Number(/(?:at most|less than or equal to|<=|maximum (?:value )?(?:of|is))\W+(\d+)/i.exec(reason)?.[1]);
    if (most < outputTokens) return { maxOutputTokens: most };
    return { lengthParameter: sent.lengthParameter === 'max_tokens' ? 'max_completion_tokens' : 'none' };
  }
  if (sent.format !== 'text' && /response.?format|json.?(schema|object|mode)|structured.output|grammar/i.test(reason)) {
    return { format: sent.format === 'json_schema' ? 'json_object' : 'text' };
  }
  if (sent.systemRole && /\bsystem\b|developer instruction/i.test(reason) && /role|message|instruction/i.test(reason)) {
    return { systemRole: false };
  }
  return undefined;
}
