import type { JsonValue } from '../document/results.ts';
import type { Field } from '../pipeline/fields.ts';
import { fieldType } from './registry.ts';

export interface Overlap {
  right: number;
  given: number;
  wanted: number;
}

/** Lists are sets: order does not count, nor does a repeated name. Rows of a table may well repeat. */
export function itemOverlap(expected: JsonValue, actual: JsonValue, items: Field): Overlap {
  const same = (wanted: JsonValue, given: JsonValue): boolean => sameValue(wanted, given, items);
  const toSet = (value: JsonValue): JsonValue[] => {
    const list = Array.isArray(value) ? value : value === null ? [] : [value];
    return items.type === 'object' ? list : list.filter((item, i) => list.findIndex((one) => same(one, item)) === i);
  };
  const [wanted, given] = [toSet(expected), toSet(actual)];
  const left = [...given];
  for (const item of wanted) {
    const match = left.findIndex((other) => same(item, other));
    if (match >= 0) left.splice(match, 1);
  }
  return { right: given.length - left.length, given: given.length, wanted: wanted.length };
}

export const propertiesOf = (value: JsonValue): Map<string, JsonValue> => new Map(Object.entries(value ?? {}));

/** Whether a stored value is the expected one. Of an object, only the properties that are expected are checked. */
export function sameValue(expected: JsonValue, actual: JsonValue, field: Field): boolean {
  if (field.type === 'array') {
    const { right, given, wanted } = itemOverlap(expected, actual, field.items);
    return right === given && right === wanted;
  }
  if (expected === null || actual === null) return expected === actual;
  if (expected === actual || field.type === 'enum') return expected === actual;
  if (field.type !== 'object') return fieldType(field.type).same(expected, actual);
  const [wanted, given] = [propertiesOf(expected), propertiesOf(actual)];
  return Object.entries(field.properties).every(([key, property]) => {
    const value = wanted.get(key) ?? null;
    return value === null || sameValue(value, given.get(key) ?? null, property);
  });
}
