import { z } from 'zod';

export const SCALAR_TYPES = [
  'string',
  'integer',
  'number',
  'boolean',
  'date',
  'duration',
  'money',
  'party',
  'place',
] as const;

export type Field = { description?: string } & (
  | { type: (typeof SCALAR_TYPES)[number] }
  | { type: 'enum'; labels: string[] }
  | { type: 'array'; items: Field }
  | { type: 'object'; properties: Fields }
);
export type Fields = Record<string, Field>;

/** YAML reads `2024` and `true` as a number and a boolean. */
export const textSchema = z.union([z.string(), z.number(), z.boolean()]).transform((value) => String(value).trim());

const description = textSchema.optional();

const fieldSchema: z.ZodType<Field> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({ type: z.enum(SCALAR_TYPES), description }),
    z.strictObject({ type: z.literal('enum'), description, labels: z.array(textSchema).min(1) }),
    z.strictObject({ type: z.literal('array'), description, items: fieldSchema }),
    z.strictObject({ type: z.literal('object'), description, properties: fieldsSchema }),
  ]),
);

export const fieldsSchema: z.ZodType<Fields> = z.record(z.string().min(1), fieldSchema);
