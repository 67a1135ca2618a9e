import type { Environment } from '@marcbachmann/cel-js';
import type { JsonValue } from '../../document/results.ts';
import { findAmounts } from '../../fields/amounts.ts';
import { storageOf } from '../../fields/registry.ts';
import type { Field } from '../fields.ts';
import { TIMESTAMP } from './environment.ts';

const CEL_TYPES = {
  text: 'string',
  integer: 'double',
  number: 'double',
  amount: 'double',
  boolean: 'bool',
  date: TIMESTAMP,
};

/** A field's type in CEL. An object's is registered under `name`, so that a misspelt property is found. */
export function declareType(cel: Environment, name: string, field: Field): string {
  if (field.type === 'array') return `list<${declareType(cel, name, field.items)}>`;
  if (field.type !== 'object') return field.type === 'money' ? 'double' : CEL_TYPES[storageOf(field)];
  const properties = Object.entries(field.properties);
  if (properties.some(([key]) => !/^[A-Za-z_]\w*$/.test(key))) return 'map<string, dyn>';
  const types = properties.map(([key, property], index) => [key, declareType(cel, `${name}_${index}`, property)]);
  cel.registerType(name, { fields: Object.fromEntries(types) });
  return name;
}

const memberOf = (value: JsonValue, key: string): JsonValue =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && Object.hasOwn(value, key)
    ? (value[key] ?? null)
    : null;

/** A value as an expression sees it: money and amounts are their numbers, and dates are timestamps. */
export function toCelValue(value: JsonValue, field: Field): unknown {
  if (value === null) return null;
  if (field.type === 'array') return Array.isArray(value) ? value.map((item) => toCelValue(item, field.items)) : null;
  if (field.type === 'object') {
    const properties = Object.entries(field.properties);
    return new Map(properties.map(([key, property]) => [key, toCelValue(memberOf(value, key), property)]));
  }
  if (field.type === 'money') {
    const text = String(value);
    return /^-?[\d,]*\.?\d+$/.test(text) ? Number(text.replaceAll(',', '')) : (findAmounts(text)[0]?.number ?? null);
  }
  const storage = storageOf(field);
  if (storage === 'amount') return memberOf(value, 'amount');
  return storage === 'date' ? new Date(String(value)) : value;
}
