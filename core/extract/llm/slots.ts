import { z } from 'zod';
import { type JsonValue, jsonValueSchema } from '../../document/results.ts';
import { storageOf } from '../../fields/registry.ts';
import { type JsonSchema, labelOrNull, strictObject } from '../../llm/chat.ts';
import type { Field, Fields } from '../../pipeline/fields.ts';

/** One thing to ask for: a single value or a list. An object's properties are slots of their own, each with its quote. */
export interface Slot {
  path: string[];
  field: Field;
  /** The descriptions of the objects around it, and its own. */
  description: string;
}

/** What a model says of one value, or of one item of a list. */
export interface Claim {
  value: JsonValue;
  quote: string | null;
  /** The number of the page image that shows it. */
  page?: number;
  /** From logprobs. */
  probability?: number;
}

export function slotsOf(fields: Fields, parent: Omit<Slot, 'field'> = { path: [], description: '' }): Slot[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const slot = {
      path: [...parent.path, name],
      description: `${parent.description} ${field.description ?? ''}`.trim(),
    };
    return field.type === 'object' ? slotsOf(field.properties, slot) : [{ ...slot, field }];
  });
}

export const isList = (slot: Slot): boolean => slot.field.type === 'array';

export const isYesNo = (slot: Slot): boolean => slot.field.type === 'boolean';

/** What one claim about this slot must be. */
export const claimedField = ({ field }: Slot): Field => (field.type === 'array' ? field.items : field);

export function valueAt(value: unknown, [name, ...rest]: string[]): unknown {
  if (name === undefined) return value;
  const has = typeof value === 'object' && value !== null && Object.hasOwn(value, name);
  return has ? valueAt(Reflect.get(value, name), rest) : undefined;
}

function valueSchema(field: Field): JsonSchema {
  switch (field.type) {
    case 'array':
      return { type: 'array', items: valueSchema(field.items) };
    case 'object':
      return strictObject(
        Object.fromEntries(Object.entries(field.properties).map(([name, part]) => [name, valueSchema(part)])),
      );
    case 'enum':
      return labelOrNull(field.labels);
    default: {
      const storage = storageOf(field);
      return { type: [['integer', 'number', 'boolean'].includes(storage) ? storage : 'string', 'null'] };
    }
  }
}

/** The slots as the nested objects that they came from. */
function nest<T>(slots: Slot[], leaf: (slot: Slot) => T, object: (parts: Record<string, T>) => T, depth = 0): T {
  const parts = [...new Set(slots.map(({ path }) => path[depth] ?? ''))].map((name) => {
    const within = slots.filter(({ path }) => path[depth] === name);
    const own = within.find(({ path }) => path.length === depth + 1);
    return [name, own ? leaf(own) : nest(within, leaf, object, depth + 1)] as const;
  });
  return object(Object.fromEntries(parts));
}

/** The quote comes first, so that a model has the words before it when it writes the value. */
export function replySchema(slots: Slot[], withPages: boolean): JsonSchema {
  const leaf = (slot: Slot): JsonSchema => {
    const claim = strictObject({
      quote: { type: 'string' },
      value: isYesNo(slot) ? { type: 'boolean' } : valueSchema(claimedField(slot)),
      ...(withPages && { page: { type: 'integer' } }),
    });
    return isList(slot) ? { type: 'array', items: claim } : claim;
  };
  return nest(slots, leaf, strictObject);
}

const claimSchema = z.object({
  value: jsonValueSchema,
  quote: z
    .union([z.string(), z.array(z.string()).transform((parts) => parts.join(' … '))])
    .nullable()
    .default(null),
  page: z.int().optional().catch(undefined),
});

/** Checks a reply's shape. A value of the wrong form passes: it becomes null with a warning, and fails nothing. */
export const replyCheck = (slots: Slot[]): z.ZodType =>
  nest<z.ZodType>(slots, (slot) => (isList(slot) ? z.array(claimSchema) : claimSchema).nullable(), z.object);

/** A checked reply's claims about a slot: one for a single value, any number for a list. */
export function claimsIn(reply: unknown, slot: Slot): Claim[] {
  const given = valueAt(reply, slot.path) ?? [];
  return z.array(claimSchema).parse([given].flat());
}
