import { compileExpression } from './expressions/compile.ts';
import type { Field, Fields } from './fields.ts';
import type { Mistake } from './mistakes.ts';
import type { Pipeline } from './schema.ts';
import { fieldsOf } from './tasks.ts';

// The mistakes that no one key shows. A stored pipeline is not held to these.

const MAX_FIELD_LEVELS = 32;
/** For one type, with the top-level fields and those inside objects. */
const MAX_FIELDS = 5000;
/** A level of fields takes up to three levels of YAML, below those of the file, its types and the type. */
const MAX_YAML_LEVELS = MAX_FIELD_LEVELS * 3 + 4;

export const TOO_DEEP = `fields are nested more than ${MAX_FIELD_LEVELS} levels deep; flatten them`;

/** Asked before anything else walks the file's value, which an alias can even make endless. */
export const nestsTooDeep = (value: unknown, level = 0): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (level > MAX_YAML_LEVELS || Object.values(value).some((item) => nestsTooDeep(item, level + 1)));

const partsOf = (field: Field): Field[] =>
  field.type === 'array' ? [field.items] : field.type === 'object' ? Object.values(field.properties) : [];
const levelsOf = (field: Field): number => 1 + partsOf(field).reduce((most, part) => Math.max(most, levelsOf(part)), 0);
const countFields = (fields: Field[]): number =>
  fields.reduce((sum, field) => sum + 1 + countFields(partsOf(field)), 0);
const hasFormerName = (field: Field): boolean => field.was !== undefined || partsOf(field).some(hasFormerName);

function fieldProblem(name: string, field: Field, all: Fields): string | undefined {
  if (levelsOf(field) > MAX_FIELD_LEVELS) return TOO_DEEP;
  if (partsOf(field).some(hasFormerName)) return '"was" renames a whole field, not a part of one; remove it';
  for (const former of field.was ?? []) {
    if (Object.hasOwn(all, former))
      return `"${former}" is still a field, so it is no former name; remove one of the two`;
    const other = Object.keys(all).find((each) => each !== name && all[each]?.was?.includes(former));
    if (other) return `"${other}" was "${former}" too; keep that name on one of the two`;
  }
  return undefined;
}

function fieldMistakes(path: string[], own: Fields, all: Fields): Mistake[] {
  if (countFields(Object.values(all)) > MAX_FIELDS) {
    const problem = `a document may have up to ${MAX_FIELDS} fields, nested ones included; divide them among pipelines`;
    return [{ path, problem }];
  }
  return Object.entries(own).flatMap(([name, field]) => {
    const problem = fieldProblem(name, field, all);
    return problem ? [{ path: [...path, name], problem }] : [];
  });
}

/** A check must fit one of the sets of fields, and every one that has all the fields that it names. */
function checkMistakes(path: string[], checks: Record<string, string> = {}, fieldSets: Fields[]): Mistake[] {
  return Object.entries(checks).flatMap(([name, source]) => {
    const results = fieldSets.map((fields) => compileExpression(source, fields));
    const refused = results.filter((result) => 'problem' in result);
    const wrong = refused.find(({ lacksField }) => !lacksField) ?? (refused.length === results.length && refused[0]);
    return wrong ? [{ path: [...path, name], problem: wrong.problem }] : [];
  });
}

export function findMistakes(pipeline: Pipeline): Mistake[] {
  const types = Object.entries(pipeline.types).map(([name, type]) => ({ name, type, all: fieldsOf(pipeline, name) }));
  const inFields = [
    ...fieldMistakes(['fields'], pipeline.fields, pipeline.fields),
    ...types.flatMap(({ name, type, all }) => fieldMistakes(['types', name, 'fields'], type.fields, all)),
  ];
  if (inFields.length > 0) return inFields;
  return [
    ...checkMistakes(
      ['checks'],
      pipeline.checks,
      types.map(({ all }) => all),
    ),
    ...types.flatMap(({ name, type, all }) => checkMistakes(['types', name, 'checks'], type.checks, [all])),
  ];
}
