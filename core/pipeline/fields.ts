import { z } from 'zod';
import { SCALAR_TYPES } from '../fields/registry.ts';
import { messageOf } from '../util/errors.ts';
import { expandField, expandNames } from './shorthand.ts';

export { SCALAR_TYPES };

export const FIELD_TYPES = [...SCALAR_TYPES, 'enum', 'array', 'object'] as const;

/** What a field says beside its meaning. No engine sees it, so an edit of it extracts nothing again. */
interface FieldRules {
  required?: boolean;
  pattern?: string;
  /** Its former names. */
  was?: string[];
}

export type Field = { description?: string } & FieldRules &
  (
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

const patternSchema = textSchema.superRefine((pattern, context) => {
  try {
    patternToRegExp(pattern);
  } catch (error) {
    const message = `${messageOf(error)}; write a regular expression, in single quotes so that a backslash stays one`;
    context.addIssue({ code: 'custom', message });
  }
});

/** `\p{L}` needs the Unicode flag, which in turn refuses everyday escapes such as `\-`. */
export const patternToRegExp = (pattern: string): RegExp => new RegExp(pattern, /\\p\{/i.test(pattern) ? 'u' : '');

const description = textSchema.optional();
const pattern = patternSchema.optional();
const rules = {
  required: z.boolean().optional(),
  was: z.preprocess((names) => (Array.isArray(names) ? names : [names]), z.array(textSchema)).optional(),
};

const fieldSchema: z.ZodType<Field> = z.lazy(() =>
  z.preprocess(
    expandField,
    z.discriminatedUnion('type', [
      z.strictObject({ type: z.enum(SCALAR_TYPES), description, pattern, ...rules }),
      z.strictObject({
        type: z.literal('enum'),
        description,
        labels: z.array(textSchema).min(1, 'list at least one label'),
        ...rules,
      }),
      z.strictObject({ type: z.literal('array'), description, items: fieldSchema, ...rules }),
      z.strictObject({
        type: z.literal('object'),
        description,
        properties: fieldsSchema.refine((fields) => Object.keys(fields).length > 0, 'give at least one property'),
        ...rules,
      }),
    ]),
  ),
);

export const fieldsSchema: z.ZodType<Fields> = z.preprocess(
  expandNames,
  z.record(nameSchema, fieldSchema).superRefine(distinctNames((name) => name)),
);

function meaningOf({ required: _required, pattern: _pattern, was: _was, ...field }: Field): Field {
  if (field.type === 'array') return { ...field, items: meaningOf(field.items) };
  return field.type === 'object' ? { ...field, properties: withoutRules(field.properties) } : field;
}

/** The fields as an engine is shown them. */
export const withoutRules = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, meaningOf(field)]));

/** A field's name, then those that it had before. */
export const namesOf = (name: string, field: Field | undefined): string[] => [name, ...(field?.was ?? [])];
