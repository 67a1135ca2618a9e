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

export const FIELD_TYPES = [...SCALAR_TYPES, 'enum', 'array', 'object'] as const;

export type Field = { description?: string } & (
  | { type: (typeof SCALAR_TYPES)[number] }
  | { type: 'enum'; labels: string[] }
  | { type: 'array'; items: Field }
  | { type: 'object'; properties: Fields }
);
export type Fields = Record<string, Field>;

/** YAML reads `2024` and `true` as a number and a boolean. */
export const textSchema = z.union([z.string(), z.number(), z.boolean()]).transform((value) => String(value).trim());

export const nameSchema = z.string().min(1, 'give it a name');

/** Names become columns and files, where letter case may not tell two apart. */
export const distinctNames =
  (spell: (name: string) => string) =>
  (named: Record<string, unknown>, context: z.RefinementCtx): void => {
    const seen = new Map<string, string>();
    for (const name of Object.keys(named)) {
      const spelling = spell(name).toLowerCase();
      const other = seen.get(spelling);
      if (other) context.addIssue({ code: 'custom', path: [name], message: `too like "${other}"; rename one of them` });
      seen.set(spelling, name);
    }
  };

const description = textSchema.optional();

const fieldSchema: z.ZodType<Field> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({ type: z.enum(SCALAR_TYPES), description }),
    z.strictObject({
      type: z.literal('enum'),
      description,
      labels: z.array(textSchema).min(1, 'list at least one label'),
    }),
    z.strictObject({ type: z.literal('array'), description, items: fieldSchema }),
    z.strictObject({
      type: z.literal('object'),
      description,
      properties: fieldsSchema.refine((fields) => Object.keys(fields).length > 0, 'give at least one property'),
    }),
  ]),
);

export const fieldsSchema: z.ZodType<Fields> = z
  .record(nameSchema, fieldSchema)
  .superRefine(distinctNames((name) => name));
