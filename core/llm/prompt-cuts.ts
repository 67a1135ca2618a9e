// Some servers, Ollama among them, drop the part of a prompt that passes their context and do not say so.
import { GoldleafError } from '../util/errors.ts';
import type { Message } from './chat.ts';
import { promptTokens } from './tokens.ts';

/** A server that cuts a prompt reports the size of its context, give or take a few tokens. */
const CONTEXT_STEP_TOKENS = 512;
const CONTEXT_SLACK_TOKENS = 8;
/** A count above this share of our estimate is not suspected. */
const SUSPECT_SHARE = 0.8;
const PADDING = ' and so on'.repeat(40);

/** Sends the messages, and gives the prompt tokens that the server reports for them. */
type CountTokens = (messages: Message[]) => Promise<number | undefined>;

/** Watches one model at one endpoint. Both checks throw `prompt_too_long`. */
export interface CutDetector {
  /** Spares a request that is certain to be cut. */
  checkPrompt(messages: Message[]): void;
  checkReply(messages: Message[], reportedTokens: number, countTokens: CountTokens): Promise<void>;
}

/** No tokenizer makes less than a token of a word, whatever the language. */
const leastTokens = (messages: Message[]): number =>
  messages.reduce((sum, { content }) => sum + (content.match(/\S+/g)?.length ?? 0), 0);

const padded = (messages: Message[]): Message[] =>
  messages.map((message, i) =>
    i === messages.length - 1 ? { ...message, content: message.content + PADDING } : message,
  );

/**
 * A low, round count only raises a suspicion, since our estimate is far too high for some languages. The cut is
 * confirmed, once for each such count, when a longer prompt is reported to be no longer.
 */
export function cutDetector(model: string): CutDetector {
  const verdicts = new Map<number, Promise<boolean>>();
  let confirmedContext = Infinity;
  const tooLong = (): GoldleafError =>
    new GoldleafError(
      'input',
      'prompt_too_long',
      `the server cuts long prompts for "${model}"; give it a larger context (Ollama: OLLAMA_CONTEXT_LENGTH)`,
    );
  return {
    checkPrompt(messages) {
      if (leastTokens(messages) > confirmedContext) throw tooLong();
    },
    async checkReply(messages, reportedTokens, countTokens) {
      const context = Math.max(1, Math.round(reportedTokens / CONTEXT_STEP_TOKENS)) * CONTEXT_STEP_TOKENS;
      const fillsContext = (tokens = Infinity): boolean => Math.abs(tokens - context) <= CONTEXT_SLACK_TOKENS;
      const isLow = reportedTokens < promptTokens({ messages, schema: {} }) * SUSPECT_SHARE;
      if (!fillsContext(reportedTokens) || !(isLow || context === confirmedContext)) return;
      const verdict = verdicts.get(context) ?? countTokens(padded(messages)).then(fillsContext);
      verdicts.set(context, verdict);
      verdict.catch(() => verdicts.delete(context));
      if (!(await verdict)) return;
      confirmedContext = context;
      throw tooLong();
    },
  };
}
