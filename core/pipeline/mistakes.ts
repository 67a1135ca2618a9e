import { z } from 'zod';
import { FIELD_TYPES } from './fields.ts';
import { OUTPUT_TYPES } from './outputs.ts';
import { pipelineSchema } from './schema.ts';

/** One thing wrong in a pipeline file, with its remedy. */
export interface Mistake {
  path: PropertyKey[];
  problem: string;
}

const FIELD_EXAMPLE = 'write a field as "total: number", or as { type: string, description: … }';
const SHAPES: Record<string, string> = {
  object: 'indented "key: value" lines',
  record: 'indented "name: …" lines',
  array: 'a list, such as [a, b]',
  string: 'a text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};
const ADDITIONS: Record<string, string> = {
  name: 'add a line such as "name: contracts"',
  path: 'name a folder or an s3:// URI, as in "path: lake"',
  url_env: 'name the environment variable that holds the URL, as in "url_env: WAREHOUSE_URL"',
  secret_env: 'name the environment variable that holds the signing secret, as in "secret_env: HOOK_SECRET"',
  labels: 'an enum needs its labels, as in "labels: [monthly, yearly]"',
  items: 'an array needs its items\' type, as in "items: { type: string }"',
  properties: 'an object needs its fields, as in "properties: { city: { type: place } }"',
};

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodPipe) return unwrap(schema.out);
  const wraps = [z.ZodOptional, z.ZodDefault, z.ZodPrefault, z.ZodLazy].some((kind) => schema instanceof kind);
  return wraps ? unwrap((schema as z.ZodOptional).unwrap()) : schema;
}

/** The keys that the schema allows at a path. */
function keysAt(schema: z.core.$ZodType, path: PropertyKey[]): string[] {
  const inner = unwrap(schema);
  const [step, ...rest] = path;
  if (inner instanceof z.ZodUnion) return [...new Set(inner.options.flatMap((option) => keysAt(option, path)))];
  if (inner instanceof z.ZodRecord) return keysAt(inner.valueType, rest);
  if (inner instanceof z.ZodArray) return keysAt(inner.element, rest);
  if (!(inner instanceof z.ZodObject)) return [];
  if (step === undefined) return Object.keys(inner.shape);
  const next = inner.shape[String(step)];
  return next ? keysAt(next, rest) : [];
}

function unknownKey(path: PropertyKey[], key: string): Mistake {
  const allowed = keysAt(pipelineSchema, path);
  let remedy = `use one of ${allowed.join(', ')}`;
  const owner = path[0] === 'outputs' ? 'output' : 'field';
  if (allowed.includes(key)) remedy = `"${key}" does not go with this ${owner}'s type; remove it, or change the type`;
  else if (allowed.includes(`${key}_env`)) remedy = `keep it in an environment variable, and name that in "${key}_env"`;
  else if (key.includes(' ')) remedy = 'inside { }, put quotes around a text that holds a comma';
  return { path: [...path, key], problem: `unknown key; ${remedy}` };
}

function problemOf(issue: z.core.$ZodIssue): string {
  const key = String(issue.path.at(-1));
  const isField = ['fields', 'properties'].includes(String(issue.path.at(-2))) || key === 'items';
  if (issue.code === 'invalid_union' && key === 'type')
    return `give one of the types ${(issue.path[0] === 'outputs' ? OUTPUT_TYPES : FIELD_TYPES).join(', ')}`;
  if (issue.code === 'invalid_value') return `give one of ${issue.values.join(', ')}`;
  if (issue.code !== 'invalid_type' && issue.code !== 'invalid_union') return issue.message;
  if (issue.path.length === 0) return 'this is no pipeline; "goldleaf init" writes one to start from';
  if (issue.input === undefined) return `missing; ${ADDITIONS[key] ?? 'add it'}`;
  if (isField) return FIELD_EXAMPLE;
  if (issue.code === 'invalid_union') return 'give a text, in quotes if it holds ": " or starts with a bracket';
  return `give ${SHAPES[issue.expected] ?? issue.expected}`;
}

export function explainIssue(issue: z.core.$ZodIssue): Mistake[] {
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownKey(issue.path, key));
  if (issue.code === 'invalid_key') return [{ path: issue.path, problem: issue.issues[0]?.message ?? issue.message }];
  return [{ path: issue.path, problem: problemOf(issue) }];
}
