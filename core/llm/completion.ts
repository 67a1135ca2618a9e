import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { GoldleafError } from '../util/errors.ts';
import { type Dialect, FULL_DIALECT, type Prompt, requestBody, stepDown } from './dialect.ts';
import { withoutKey } from './endpoint.ts';
import type { TokenLogprob } from './logprobs.ts';
import { estimateTokens, promptTokens, tokenCeiling } from './tokens.ts';
import { type ModelOptions, post, Rejected } from './transport.ts';

/** How long other requests hold back for the first one, which finds the dialect. */
const FIRST_REQUEST_MS = 5000;
/** A server that cuts a prompt reports the size of its context, give or take a few tokens. */
const CONTEXT_STEP_TOKENS = 512;
const CONTEXT_SLACK_TOKENS = 8;
const CUT_SHARE = 0.8;

const optional = <T>(schema: z.ZodType<T>): z.ZodType<T | undefined> => schema.optional().catch(undefined);
const textParts = z
  .array(z.object({ text: z.string().optional() }))
  .transform((parts) => parts.map(({ text }) => text ?? '').join(''));
const choiceSchema = z.object({
  message: z.object({ content: z.union([z.string(), textParts]).catch(''), refusal: optional(z.string()) }),
  finish_reason: optional(z.string()),
  logprobs: optional(z.object({ content: z.array(z.object({ token: z.string(), logprob: z.number() })) })),
});
const completionSchema = z.object({
  choices: z.tuple([choiceSchema], z.unknown()),
  usage: optional(z.object({ prompt_tokens: z.number(), completion_tokens: z.number() })),
});

export interface Completion {
  text: string;
  ending: 'whole' | 'truncated' | 'refused';
  tokens: TokenLogprob[];
}

interface ServerState {
  dialect: Dialect;
  firstRequest?: Promise<unknown>;
  /** The estimated size from which the server cuts prompts. */
  cutsFrom?: number;
}

const serverStates = new Map<string, ServerState>();

function serverStateOf({ endpoint, name }: ModelOptions): ServerState {
  const key = JSON.stringify([endpoint.url, name]);
  const known = serverStates.get(key) ?? { dialect: { ...FULL_DIALECT } };
  serverStates.set(key, known);
  return known;
}

/** Changes to it hold for the rest of this process. */
export const dialectOf = (options: ModelOptions): Dialect => serverStateOf(options).dialect;

function wasCut(reported: number, estimated: number): boolean {
  const context = Math.max(1, Math.round(reported / CONTEXT_STEP_TOKENS)) * CONTEXT_STEP_TOKENS;
  return reported < estimated * CUT_SHARE && Math.abs(reported - context) <= CONTEXT_SLACK_TOKENS;
}

async function request(options: ModelOptions, dialect: Dialect, prompt: Prompt): Promise<Completion> {
  const known = serverStateOf(options);
  const body = requestBody(options.name, dialect, prompt);
  const sent = { messages: body.messages, schema: prompt.schema };
  const size = promptTokens({ messages: body.messages, schema: {} });
  const cut = `the server cuts long prompts for "${options.name}"; give it a larger context (Ollama: OLLAMA_CONTEXT_LENGTH)`;
  if (size >= (known.cutsFrom ?? Infinity)) throw new GoldleafError('input', 'prompt_too_long', cut);
  const { choices, usage } = await post(options, {
    path: '/chat/completions',
    body,
    ceiling: { inputTokens: promptTokens(sent, tokenCeiling), outputTokens: prompt.outputTokens },
    reply: completionSchema,
    tokensOf: (reply) => ({
      inputTokens: reply.usage?.prompt_tokens ?? promptTokens(sent),
      outputTokens: reply.usage?.completion_tokens ?? estimateTokens(reply.choices[0].message.content),
    }),
  });
  if (usage && wasCut(usage.prompt_tokens, size)) {
    known.cutsFrom = usage.prompt_tokens;
    throw new GoldleafError('input', 'prompt_too_long', cut);
  }
  const [{ message, finish_reason, logprobs }] = choices;
  const refused = Boolean(message.refusal) || finish_reason === 'content_filter';
  return {
    text: withoutKey(message.content, options.endpoint),
    ending: refused ? 'refused' : finish_reason === 'length' ? 'truncated' : 'whole',
    tokens: logprobs?.content ?? [],
  };
}

async function requestSteppingDown(options: ModelOptions, prompt: Prompt): Promise<Completion> {
  const dialect = dialectOf(options);
  for (;;) {
    const sent = { ...dialect };
    const outputTokens = Math.min(prompt.outputTokens + sent.thinkingTokens, sent.maxOutputTokens ?? Infinity);
    try {
      return await request(options, sent, { ...prompt, outputTokens });
    } catch (error) {
      if (!(error instanceof Rejected) || error.code === 'prompt_too_long') throw error;
      const change = stepDown(sent, error.rejection, outputTokens);
      if (!change) throw error;
      // Another request may have stepped further meanwhile, which must not be undone.
      if (JSON.stringify(sent) === JSON.stringify(dialect)) Object.assign(dialect, change);
    }
  }
}

/** One reply from the model, in whatever dialect its server takes. */
export async function complete(options: ModelOptions, prompt: Prompt): Promise<Completion> {
  const known = serverStateOf(options);
  if (known.firstRequest) {
    await known.firstRequest;
    return requestSteppingDown(options, prompt);
  }
  const completion = requestSteppingDown(options, prompt);
  known.firstRequest = Promise.race([completion.catch(() => {}), sleep(FIRST_REQUEST_MS, undefined, { ref: false })]);
  return completion;
}
