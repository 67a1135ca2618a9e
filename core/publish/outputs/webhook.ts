import { Webhook } from 'standardwebhooks';
import { z } from 'zod';
import { getCached, putJson } from '../../store/json.ts';
import { codeOf, GoldleafError, messageOf } from '../../util/errors.ts';
import { fingerprint } from '../../util/hash.ts';
import { asChanges, type Output, type OutputContext, type PublishedChange, readVariable } from './output.ts';
import { changeToEvents, failedRunToEvent, type WebhookEvent } from './webhook-events.ts';

const ANSWER_TIMEOUT_MS = 15_000;
const SAVE_EVERY_MS = 10_000;
/** Longer than a change can take to show in the catalog. */
const LATENESS_MS = 600_000;
/** These answers are about one event, which must not hold up the others. */
const REFUSES_ONE = [400, 413, 422];

/** Every event up to `LATENESS_MS` before the last whole delivery has been sent, and so have those that are listed. */
const memorySchema = z.object({ lastDelivery: z.number(), sent: z.array(z.tuple([z.string(), z.number()])) });

function readUrl(variable: string): { url: URL; headers: Record<string, string> } {
  const given = readVariable(variable, 'the URL that receives the webhooks');
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new GoldleafError(
      'settings',
      'output_unset',
      `${variable} is no URL; set it to one that starts with https://`,
    );
  }
  if (!url.username && !url.password) return { url, headers: {} };
  const credentials = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64');
  [url.username, url.password] = ['', ''];
  return { url, headers: { authorization: `Basic ${credentials}` } };
}

function readSigner(variable: string): Webhook {
  const form = '"whsec_" and a key in base64, such as "openssl rand -base64 32" makes';
  const secret = readVariable(variable, form);
  try {
    return new Webhook(secret);
  } catch {
    throw new GoldleafError('settings', 'output_unset', `${variable} is no signing secret; set it to ${form}`);
  }
}

export function webhookOutput(
  settings: { url_env: string; secret_env: string },
  { pipelineName, memory, signal }: OutputContext,
): Output {
  const openedAt = Date.now();
  const { url, headers } = readUrl(settings.url_env);
  const signer = readSigner(settings.secret_env);
  // The rest of a URL is often a secret.
  const unavailable = (problem: string): GoldleafError =>
    new GoldleafError('outage', 'output_unavailable', `the webhook's receiver at ${url.host} ${problem}`);

  /** Gives the error if the receiver refuses this one event. Any other is thrown. */
  async function send({ id, type, at, data }: WebhookEvent): Promise<GoldleafError | undefined> {
    const body = JSON.stringify({ type, timestamp: new Date(at).toISOString(), data });
    const now = new Date();
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        ...headers,
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': signer.sign(id, now, body),
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    }).catch((error: unknown) => {
      const cause = (error instanceof Error && error.cause) || error;
      throw unavailable(`cannot be reached (${codeOf(cause) ?? messageOf(cause)}); check that it is up`);
    });
    await response.body?.cancel();
    if (response.ok) return undefined;
    const error = unavailable(
      `answered ${response.status} to ${id}; check its log, ${settings.url_env} and ${settings.secret_env}`,
    );
    if (REFUSES_ONE.includes(response.status)) return error;
    throw error;
  }

  async function apply(changes: AsyncIterable<PublishedChange>): Promise<void> {
    const remembered = await getCached(memory.store, memory.key, memorySchema);
    const lastDelivery = remembered?.lastDelivery ?? 0;
    const sent = new Map(remembered?.sent);
    let savedAt = Date.now();
    const save = (until: number): Promise<void> => {
      savedAt = Date.now();
      return putJson(memory.store, memory.key, {
        lastDelivery: until,
        sent: [...sent].filter(([, at]) => at > until - LATENESS_MS),
      });
    };
    try {
      let refusal: GoldleafError | undefined;
      for await (const change of changes) {
        for (const event of changeToEvents(pipelineName, change, lastDelivery)) {
          if (event.at <= lastDelivery - LATENESS_MS || sent.has(event.id)) continue;
          const refused = await send(event);
          if (refused) refusal ??= refused;
          else sent.set(event.id, event.at);
        }
        if (Date.now() - savedAt > SAVE_EVERY_MS) await save(lastDelivery);
        signal?.throwIfAborted();
      }
      if (refusal) throw refusal;
    } catch (error) {
      await save(lastDelivery);
      throw error;
    }
    await save(openedAt);
  }

  return {
    target: fingerprint(url.origin),
    isIntact: async () => true,
    replaceAll: (rows) => apply(asChanges(rows)),
    apply,
    async reportFailedRun(failure) {
      const refused = await send(failedRunToEvent(pipelineName, failure));
      if (refused) throw refused;
    },
  };
}
