import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { fingerprint } from '../core/util/hash.ts';
import { slug } from '../core/util/slug.ts';

export const SEARCH_ATTRIBUTES = ['GoldleafPipeline', 'GoldleafType', 'GoldleafStatus'] as const;

export const DEFAULT_REVIEW_PORT = 4653;

const MODEL_VARIABLES = ['OPENAI_BASE_URL', 'OPENAI_API_KEY'];

/** Whether this process could call a model, should a pipeline name one. */
export const isSetUpForModel = (): boolean => MODEL_VARIABLES.some((name) => process.env[name]);

/** Every name holds the store's id, so that a worker never takes another store's work. */
export function queueNames(storeId: string): Record<QueueRole, string> {
  const main = `goldleaf-${storeId}`;
  const host = `${main}-host-${slug(hostname(), 64)}`;
  const endpoint = fingerprint(MODEL_VARIABLES.map((name) => process.env[name])).slice(0, 6);
  return {
    main,
    compute: `${main}-compute`,
    anyModel: `${main}-model`,
    ownModel: `${main}-model-${endpoint}`,
    host,
    unlock: `${host}-unlock`,
    schedules: `${main}-schedules`,
    hostSchedules: `${host}-schedules`,
  };
}

/** `ownModel` is shared only by processes with the same endpoint and key: a command's documents go where it was told. */
type QueueRole = 'main' | 'compute' | 'anyModel' | 'ownModel' | 'host' | 'unlock' | 'schedules' | 'hostSchedules';

/** Such as `run-contracts-20260301T0915-3fa9c2`. */
export function newWorkflowId(command: string, subject: string): string {
  const minute = new Date().toISOString().slice(0, 16).replace(/[-:]/g, '');
  return `${command}-${slug(subject, 60)}-${minute}-${randomBytes(4).toString('hex')}`;
}
