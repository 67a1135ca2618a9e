// The extractor fills a field through slots: one for a single value or a list, and one for each property of an object.
import type { JsonValue } from '../../document/results.ts';
import { ABSENT, type FieldSlot } from '../../extract/slots.ts';
import { itemOverlap, propertiesOf, sameValue } from '../../fields/compare.ts';
import type { Field } from '../../pipeline/fields.ts';
import { toKey } from '../features/tokens.ts';
import { logitOf, logSumExp } from '../fit/softmax.ts';

export interface FieldPart {
  /** Within the field. */
  path: string[];
  shape: FieldSlot['shape'];
  /** Of one value, item or cell. */
  field: Field;
}

export function partsOf(field: Field, path: string[] = []): FieldPart[] {
  if (field.type === 'object')
    return Object.entries(field.properties).flatMap(([name, property]) => partsOf(property, [...path, name]));
  if (field.type !== 'array') return [{ path, shape: 'single', field }];
  if (field.items.type !== 'object') return [{ path, shape: 'members', field: field.items }];
  return Object.entries(field.items.properties).map(([name, cell]) => ({
    path: [...path, name],
    shape: 'column',
    field: cell,
  }));
}

/** The extractor may read a plain list from a table's column. Its cells then stand as the list's candidates. */
function columnAsMembers(slot: FieldSlot): FieldSlot {
  const total = logSumExp(slot.options.map(({ score }) => score));
  const members = slot.options.flatMap(({ cells = [], score, features }) =>
    cells
      .filter(({ value }) => value !== null)
      .map((cell) => ({ ...cell, features, score: logitOf(Math.exp(score - total)) })),
  );
  return { ...slot, shape: 'members', options: [ABSENT, ...members] };
}

export function findSlot(slots: FieldSlot[], name: string, { path, shape }: FieldPart): FieldSlot | undefined {
  const slot = slots.find((one) => JSON.stringify(one.path) === JSON.stringify([name, ...path]));
  return slot?.shape === 'column' && shape === 'members' ? columnAsMembers(slot) : slot;
}

export const toList = (value: JsonValue): JsonValue[] => (Array.isArray(value) ? value : value === null ? [] : [value]);

/** A part's share of a field's value. Undefined where an object that is given leaves it out, which says nothing of it. */
export function valueAt(value: JsonValue, path: string[]): JsonValue | undefined {
  const [name, ...rest] = path;
  if (name === undefined || value === null) return value;
  if (Array.isArray(value)) {
    const cells = value.map((row) => propertiesOf(row).get(name) ?? null);
    return cells.some((cell) => cell !== null) ? cells : undefined;
  }
  const inner = propertiesOf(value).get(name) ?? null;
  return inner === null ? undefined : valueAt(inner, rest);
}

/** A yes/no question that is answered with "none" is answered no. */
export const isSamePart = (expected: JsonValue, actual: JsonValue, field: Field): boolean =>
  field.type === 'boolean' ? (expected === true) === (actual === true) : sameValue(expected, actual, field);

/** People cut a name now here and now there, so a text that holds the other has at least found the place. */
function partialCredit(expected: JsonValue, actual: JsonValue): number {
  if (typeof expected !== 'string' || typeof actual !== 'string') return 0;
  const [shorter = '', longer = ''] = [expected, actual].map(toKey).sort((a, b) => a.length - b.length);
  return longer.includes(shorter) && shorter.length < longer.length ? shorter.length / longer.length : 0;
}

/** From 0 to 1, and 1 only when it is right. A list or a column earns the F1 of its items. */
export function creditOf({ shape, field }: FieldPart, expected: JsonValue, actual: JsonValue): number {
  if (shape === 'single') return isSamePart(expected, actual, field) ? 1 : partialCredit(expected, actual);
  const filled = (value: JsonValue): JsonValue[] => toList(value).filter((item) => item !== null);
  // Cells may repeat, as rows may.
  const asRows = (value: JsonValue): JsonValue[] => filled(value).map((cell) => ({ cell }));
  const { right, given, wanted } =
    shape === 'members'
      ? itemOverlap(expected, actual, field)
      : itemOverlap(asRows(expected), asRows(actual), { type: 'object', properties: { cell: field } });
  return given + wanted === 0 ? 1 : (2 * right) / (given + wanted);
}
