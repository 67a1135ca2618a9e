import { TypeError as CelTypeError, ParseError } from '@marcbachmann/cel-js';
import type { JsonValue } from '../../document/results.ts';
import { messageOf } from '../../util/errors.ts';
import type { Field, Fields } from '../fields.ts';
import { baseEnvironment, TIMESTAMP } from './environment.ts';
import { rewrite } from './rewrite.ts';
import { declareType, toCelValue } from './values.ts';

const FIELDS_NAMED = 20;

export interface CheckExpression {
  /** The fields that it reads. */
  fields: string[];
  /** Undefined where a value that it needs is absent. Any other reason for having no answer is thrown. */
  holds(valueIn: (field: string) => JsonValue): boolean | undefined;
}

interface RefusedExpression {
  problem: string;
  /** It may fit another type's fields. */
  lacksField?: boolean;
}

/** The first line of one of CEL's messages, in the pipeline file's words. */
export const celProblem = (error: unknown): string =>
  (messageOf(error).split('\n')[0] ?? '').replaceAll(TIMESTAMP, 'date').replaceAll('double', 'number');

const hasAbsent = (value: unknown): boolean =>
  value === null || ((Array.isArray(value) || value instanceof Map) && [...value.values()].some(hasAbsent));

function refuse(error: unknown, fields: Fields): RefusedExpression {
  if (error instanceof ParseError) {
    const hint = '"==" compares, "&&" is and, "||" is or, and a text stands in quotes';
    return { problem: `${celProblem(error)}; write a CEL expression, in which ${hint}` };
  }
  if (error instanceof CelTypeError && error.code === 'unknown_variable') {
    const names = Object.keys(fields).slice(0, FIELDS_NAMED).join(', ') || 'none';
    return { problem: `${celProblem(error)}; name one of the document's fields (${names})`, lacksField: true };
  }
  return { problem: `${celProblem(error)}; check the fields' names and types` };
}

/** Checks an expression's syntax, names and types against a document's fields. */
export function compileExpression(source: string, fields: Fields): CheckExpression | RefusedExpression {
  // A field may be called `type` or `Invoice no.`, which no variable can, so each goes by a number.
  const read = new Map<string, { variable: string; field: Field }>();
  const variable = (name: string): string => {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!field) return name.replace(/\W/g, '_');
    if (!read.has(name)) read.set(name, { variable: `field__${read.size}`, field });
    return read.get(name)?.variable ?? name;
  };
  const isList = (name: string): boolean => fields[name]?.type === 'array';

  try {
    const { ast } = baseEnvironment().parse(source);
    const asWritten = rewrite(ast, { variable, isList, comparison: (...parts) => parts.join(' ') });
    const tolerant = rewrite(ast, {
      variable,
      isList,
      comparison: (left, operator, right) =>
        operator === 'in' ? `isIn(${left}, ${right})` : `compare(${left}, ${right}) ${operator} 0.0`,
    });
    // A typed variable cannot be null, so the types serve only to find mistakes.
    const [typed, untyped] = [baseEnvironment().clone(), baseEnvironment().clone()];
    for (const { variable, field } of read.values()) {
      typed.registerVariable(variable, declareType(typed, `Item${variable.replace(/\D/g, '')}`, field));
      untyped.registerVariable(variable, 'dyn');
    }
    const { error, type } = typed.check(asWritten);
    if (error) throw error;
    if (type !== 'bool' && type !== 'dyn')
      return { problem: 'this is not true or false; compare it, as in "total > 0"' };

    const evaluate = untyped.parse(tolerant);
    return {
      fields: [...read.keys()],
      holds(valueIn) {
        const values = new Map(
          [...read].map(([name, { variable, field }]) => [variable, toCelValue(valueIn(name), field)]),
        );
        try {
          const outcome: unknown = evaluate(values);
          return outcome === null ? undefined : outcome === true;
        } catch (error) {
          if (hasAbsent(values)) return undefined;
          throw error;
        }
      },
    };
  } catch (error) {
    return refuse(error, fields);
  }
}
