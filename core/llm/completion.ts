import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { GoldleafError } from '../util/errors.ts';
import type { Message } from './chat.ts';
import { type Dialect, FULL_DIALECT, messagesIn, type Prompt, requestBody, stepDown } from './dialect.ts';
import { withoutKey } from './endpoint.ts';
import type { TokenLogprob } from './logprobs.ts';
import { type CutDetector, cutDetector } from './prompt-cuts.ts';
import { refusesImages } from './rejections.ts';
import { estimateTokens, promptTokens, tokenCeiling } from './tokens.ts';
import { type ModelOptions, post, Rejected } from './transport.ts';

/** How long other requests hold back for the first one, which finds the dialect. */
const FIRST_REQUEST_MS = 5000;
/** For a request whose reply is not read. Some servers refuse a smaller cap. */
const PROBE_OUTPUT_TOKENS = 16;
const EMPTY_PROMPT: Prompt = {
  messages: [{ role: 'user', content: 'This checks the connection.' }],
  schema: { type: 'object' },
  outputTokens: PROBE_OUTPUT_TOKENS,
};

const optional = <T>(schema: z.ZodType<T>): z.ZodType<T | undefined> => schema.optional().catch(undefined);
const textParts = z
  .array(z.object({ text: z.string().optional() }))
  .transform((parts) => parts.map(({ text }) => text ?? '').join(''));
const choiceSchema = z.object({
  message: z.object({ content: z.union([z.string(), textParts]).catch(''), refusal: optional(z.string()) }),
  finish_reason: optional(z.string()),
  logprobs: optional(z.object({ content: z.array(z.object({ token: z.string(), logprob: z.number() })) })),
});
const replySchema = z.object({
  choices: z.tuple([choiceSchema], z.unknown()),
  usage: optional(
    z.object({
      prompt_tokens: z.number(),
      completion_tokens: optional(z.number()),
      total_tokens: optional(z.number()),
    }),
  ),
});
type Reply = z.infer<typeof replySchema>;

export interface Completion {
  text: string;
  ending: 'whole' | 'truncated' | 'refused';
  tokens: TokenLogprob[];
}

/** What this process has found out about one model at one endpoint. */
interface ServerState {
  dialect: Dialect;
  /** What had to be changed after a rejection that named no cause, and for schemas from what length. */
  fallback?: { schemaLength: number; change: Partial<Dialect> };
  firstRequest?: Promise<unknown>;
  cuts: CutDetector;
}

const serverStates = new Map<string, ServerState>();

function serverStateOf({ endpoint, name }: ModelOptions): ServerState {
  const key = JSON.stringify([endpoint.url, name]);
  const state = serverStates.get(key) ?? { dialect: { ...FULL_DIALECT }, cuts: cutDetector(name) };
  serverStates.set(key, state);
  return state;
}

/** Changes to it hold for the rest of this process. */
export const dialectOf = (options: ModelOptions): Dialect => serverStateOf(options).dialect;

/** Gemini counts thoughts only in the total, and charges for them as output. */
const outputTokensOf = ({ usage, choices }: Reply): number =>
  Math.max(
    usage?.completion_tokens ?? estimateTokens(choices[0].message.content),
    (usage?.total_tokens ?? 0) - (usage?.prompt_tokens ?? 0),
  );

function send(options: ModelOptions, dialect: Dialect, prompt: Prompt): Promise<Reply> {
  const sent = { ...prompt, messages: messagesIn(dialect, prompt) };
  return post(options, {
    path: '/chat/completions',
    body: requestBody(options.name, dialect, prompt),
    ceiling: { inputTokens: promptTokens(sent, tokenCeiling), outputTokens: prompt.outputTokens },
    reply: replySchema,
    tokensOf: (reply) => ({
      inputTokens: reply.usage?.prompt_tokens ?? promptTokens(sent),
      outputTokens: outputTokensOf(reply),
    }),
  });
}

const isRejection = (error: unknown): error is Rejected => error instanceof Rejected && error.kind === 'input';

async function request(options: ModelOptions, dialect: Dialect, prompt: Prompt): Promise<Completion> {
  const { cuts } = serverStateOf(options);
  const countTokens = (messages: Message[]): Promise<number | undefined> =>
    send(options, dialect, { ...prompt, messages, outputTokens: PROBE_OUTPUT_TOKENS }).then(
      ({ usage }) => usage?.prompt_tokens,
      (error: unknown) => (isRejection(error) ? undefined : Promise.reject(error)),
    );
  cuts.checkPrompt(prompt.messages);
  const { choices, usage } = await send(options, dialect, prompt);
  if (usage) await cuts.checkReply(prompt.messages, usage.prompt_tokens, countTokens);
  const [{ message, finish_reason, logprobs }] = choices;
  const refused = Boolean(message.refusal) || finish_reason === 'content_filter';
  return {
    text: withoutKey(message.content, options.endpoint),
    ending: refused ? 'refused' : finish_reason === 'length' ? 'truncated' : 'whole',
    tokens: logprobs?.content ?? [],
  };
}

/** A server that also rejects a prompt with no document in it would reject every document, so the run stops. */
async function attributed(rejected: Rejected, options: ModelOptions, dialect: Dialect): Promise<GoldleafError> {
  try {
    await send(options, dialect, EMPTY_PROMPT);
  } catch (error) {
    if (!isRejection(error)) throw error;
    if (error.code === rejected.code) return new GoldleafError('settings', error.code, error.message);
  }
  return rejected;
}

async function requestSteppingDown(options: ModelOptions, prompt: Prompt): Promise<Completion> {
  const state = serverStateOf(options);
  const schemaLength = JSON.stringify(prompt.schema).length;
  let fallback = state.fallback && schemaLength >= state.fallback.schemaLength ? state.fallback.change : undefined;
  for (;;) {
    const shared = { ...state.dialect };
    const sent = { ...shared, ...fallback };
    const outputTokens = Math.min(prompt.outputTokens + sent.thinkingTokens, sent.maxOutputTokens ?? Infinity);
    try {
      const completion = await request(options, sent, { ...prompt, outputTokens });
      // Kept only once it has helped, so that one odd document does not cost the others their schema.
      if (fallback && schemaLength <= (state.fallback?.schemaLength ?? Infinity)) {
        state.fallback = { schemaLength, change: fallback };
      }
      return completion;
    } catch (error) {
      if (!(error instanceof Rejected) || error.code === 'prompt_too_long') throw error;
      if (error.code === 'reply_truncated') return { text: '', ending: 'truncated', tokens: [] };
      if (prompt.images?.length && refusesImages(error.rejection)) {
        const message = `"${options.name}" takes no images (${error.reason}); set extract.images to never, or name a model that sees`;
        throw new GoldleafError('settings', 'model_takes_no_images', message);
      }
      const change = stepDown(sent, error.rejection, outputTokens);
      if (change?.format && fallback) fallback = { ...fallback, ...change };
      else if (change) {
        // Another request may have stepped further meanwhile, which must not be undone.
        if (JSON.stringify(shared) === JSON.stringify(state.dialect)) Object.assign(state.dialect, change);
      } else if (error.code !== 'request_rejected') throw error;
      else if (fallback || (sent.format === 'text' && !sent.logprobs)) throw await attributed(error, options, sent);
      else fallback = { format: sent.format === 'json_schema' ? 'json_object' : 'text', logprobs: false };
    }
  }
}

/** One reply from the model, in whatever dialect its server takes. */
export async function complete(options: ModelOptions, prompt: Prompt): Promise<Completion> {
  const state = serverStateOf(options);
  if (state.firstRequest) {
    await state.firstRequest;
    return requestSteppingDown(options, prompt);
  }
  const completion = requestSteppingDown(options, prompt);
  state.firstRequest = Promise.race([completion.catch(() => {}), sleep(FIRST_REQUEST_MS, undefined, { ref: false })]);
  return completion;
}
