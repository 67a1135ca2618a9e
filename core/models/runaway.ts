import type { JsonValue } from '../results.ts';
import type { JsonSchema } from './chat.ts';

const TAIL_CHARACTERS = 40;
const LONGEST_STRING = 200;

/** Whether a reply ends in one stretch, such as white space or a list's item, said again and again. */
export function isRunaway(text: string): boolean {
  const tailStart = text.length - TAIL_CHARACTERS;
  const earlier = tailStart > 0 ? text.lastIndexOf(text.slice(tailStart), tailStart - 1) : -1;
  const period = tailStart - earlier;
  return earlier >= 0 && text.slice(-2 * period) === text.slice(-3 * period, -period);
}

/**
 * The schema with an end to every string and list, within which a model that repeats itself still finishes. It is not
 * sent at first, since some servers refuse these keywords and a sound reply may be longer.
 */
export function reinedIn(schema: JsonSchema, runaway: string): JsonSchema {
  const maxItems = Math.ceil(runaway.split('{').length / 2);
  const bound = (_key: string, node: JsonValue): JsonValue => {
    if (typeof node !== 'object' || node === null || Array.isArray(node) || node.enum) return node;
    if (node.type === 'array') return { ...node, maxItems };
    return [node.type].flat().includes('string') ? { ...node, maxLength: LONGEST_STRING } : node;
  };
  return JSON.parse(JSON.stringify(schema), bound) as JsonSchema;
}
