import { randomUUID } from 'node:crypto';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { endpointFromEnv } from '../../core/llm/endpoint.ts';

export const TEST_KEY = 'sk-test-0123456789abcdef';

export interface ModelRequest {
  /** Counts from 0. */
  number: number;
  at: number;
  url: string;
  headers: IncomingHttpHeaders;
  // biome-ignore lint/suspicious/noExplicitAny: tests look freely into what was sent
  body: any;
  /** The text of all messages. */
  prompt: string;
  /** As data URLs. */
  images: string[];
}

type Part = { text?: string; image_url?: { url: string } };

export type ModelReply =
  /** A completion: `json` is written out, `content` is sent as it is. `probability` gives every token that probability. */
  | {
      json?: unknown;
      content?: string;
      finish?: string;
      refusal?: string;
      probability?: number;
      promptTokens?: number;
      thinkingTokens?: number;
    }
  | { vectors: number[][] }
  | { status: number; error?: unknown; body?: string; headers?: Record<string, string> }
  | 'drop'
  | 'hang';

const tokensIn = (value: string) => Math.ceil(value.length / 4);

/** An OpenAI-compatible server on loopback that answers as `script` says. It closes when the running test ends. */
export async function startModelServer(script: (request: ModelRequest) => ModelReply | Promise<ModelReply>) {
  const requests: ModelRequest[] = [];
  const usage = { calls: 0, inputTokens: 0, outputTokens: 0 };
  const load = { open: 0, peak: 0 };

  function success(request: ModelRequest, reply: Exclude<ModelReply, string | { status: number }>) {
    const charge = (prompt_tokens: number, completion_tokens: number, thinking = 0) => {
      usage.inputTokens += prompt_tokens;
      usage.outputTokens += completion_tokens + thinking;
      return { prompt_tokens, completion_tokens, total_tokens: prompt_tokens + completion_tokens + thinking };
    };
    if ('vectors' in reply) {
      const data = reply.vectors.map((embedding, index) => ({ index, embedding }));
      return { data, usage: charge(tokensIn(request.body.input.join('')), 0) };
    }
    const content = reply.content ?? JSON.stringify(reply.json) ?? '';
    const tokens = content.match(/.{1,4}/gs)?.map((token) => ({ token, logprob: Math.log(reply.probability ?? 1) }));
    const choice = {
      message: { role: 'assistant', content: content || null, refusal: reply.refusal ?? null },
      finish_reason: reply.finish ?? 'stop',
      logprobs: reply.probability !== undefined && request.body.logprobs ? { content: tokens } : null,
    };
    return {
      choices: [choice],
      usage: charge(reply.promptTokens ?? tokensIn(request.prompt), tokensIn(content), reply.thinkingTokens),
    };
  }

  function respond(response: ServerResponse, request: ModelRequest, reply: ModelReply) {
    const json = { 'content-type': 'application/json' };
    if (reply === 'hang') return;
    load.open -= 1;
    if (reply === 'drop') response.destroy();
    else if (!('status' in reply)) response.writeHead(200, json).end(JSON.stringify(success(request, reply)));
    else {
      const body = reply.body ?? JSON.stringify({ error: reply.error ?? { message: 'scripted failure' } });
      response.writeHead(reply.status, { ...json, ...reply.headers }).end(body);
    }
  }

  const server = createServer(async (incoming, response) => {
    const at = Date.now();
    const sent = await text(incoming).catch(() => undefined);
    if (sent === undefined) return;
    const body = JSON.parse(sent);
    const parts: Part[] = (body.messages ?? []).flatMap(({ content }: { content: string | Part[] }) =>
      typeof content === 'string' ? [{ text: content }] : content,
    );
    const prompt = parts.flatMap((part) => part.text ?? []).join('\n');
    const images = parts.flatMap((part) => part.image_url?.url ?? []);
    const request = {
      number: requests.length,
      at,
      url: incoming.url ?? '',
      headers: incoming.headers,
      body,
      prompt,
      images,
    };
    requests.push(request);
    usage.calls += 1;
    load.peak = Math.max(load.peak, ++load.open);
    respond(response, request, await script(request));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  // A dialect is remembered by address, and a later test may get the same port.
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${randomUUID().slice(0, 8)}/v1`;
  const env = { OPENAI_BASE_URL: url, OPENAI_API_KEY: TEST_KEY };
  return { url, env, endpoint: endpointFromEnv(env), requests, usage, load };
}
