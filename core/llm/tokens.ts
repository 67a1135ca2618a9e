import type { JsonSchema, Message } from './chat.ts';

const CHARACTERS_PER_TOKEN = 4;
/** What a chat template adds around one message. */
const MESSAGE_TOKENS = 8;

/** About what a tokenizer makes of a text: four ASCII characters to a token, and one token for any other. */
export function estimateTokens(text: string): number {
  const others = text.match(/[^\0-\x7f]/gu)?.length ?? 0;
  return Math.ceil((text.length - others) / CHARACTERS_PER_TOKEN) + others;
}

/** More than a tokenizer makes of a text: a token for every two small letters, and one for every other byte. */
export const tokenCeiling = (text: string): number => Buffer.byteLength(text.replace(/ ?[a-z]{1,2}/g, 'x'));

/** A prompt's tokens by one of the two measures. Some servers charge for the schema, so it counts. */
export function promptTokens(
  { messages, schema, images = [] }: { messages: Message[]; schema: JsonSchema; images?: { tokens: number }[] },
  measure = estimateTokens,
): number {
  return messages.reduce(
    (sum, { content }) => sum + measure(content) + MESSAGE_TOKENS,
    images.reduce((sum, { tokens }) => sum + tokens, measure(JSON.stringify(schema))),
  );
}
