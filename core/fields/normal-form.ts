import type { JsonValue } from '../document/results.ts';
import type { Field, Fields } from '../pipeline/fields.ts';
import type { Conventions } from './conventions.ts';
import { formed, isNot, type NormalForm } from './field-type.ts';
import { plain, tidy } from './found.ts';
import { fieldType, storageOf } from './registry.ts';

export type { NormalForm };

const NOTHING = /^(?:null|none|n\/a|not (?:applicable|specified|stated|found)|[-–—])$/i;

function enumForm(text: string, labels: string[]): NormalForm {
  const label =
    labels.find((each) => each === text) ??
    labels.find((each) => each.toLowerCase() === text.toLowerCase()) ??
    labels.find((each) => plain(each) !== '' && plain(each) === plain(text));
  if (label !== undefined) return formed(label);
  return NOTHING.test(text) ? formed(null) : isNot(text, `one of ${labels.slice(0, 20).join(', ')}`);
}

/** The parts' values joined, or the first of their problems. */
function joinForms(parts: NormalForm[], join: (values: JsonValue[]) => JsonValue): NormalForm {
  const good = parts.filter((part) => part.ok);
  const warning = good.find((part) => part.warning !== undefined)?.warning;
  const values = good.map((part) => part.value);
  const value = values.every((each) => each === null) ? null : join(values);
  return parts.find((part) => !part.ok) ?? (warning === undefined ? formed(value) : { ok: true, value, warning });
}

function fromJsonText(raw: JsonValue): JsonValue {
  if (typeof raw !== 'string' || !/^\s*[[{]/.test(raw)) return raw;
  try {
    return JSON.parse(raw);
  } catch {
    return raw;
  }
}

function arrayForm(raw: JsonValue, items: Field, conventions: Conventions): NormalForm {
  const list = Array.isArray(raw) ? raw : typeof raw === 'string' ? raw.split(/[;\n]/) : [raw];
  const parts = list.map((item) => toNormalForm(item, items, conventions));
  return joinForms(parts, (values) => values.filter((value) => value !== null));
}

function objectForm(raw: JsonValue, properties: Fields, conventions: Conventions): NormalForm {
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) return isNot(raw, 'an object');
  const given = new Map(Object.entries(raw));
  const entries = Object.entries(properties);
  const parts = entries.map(([name, field]) => toNormalForm(given.get(name) ?? null, field, conventions));
  return joinForms(parts, (values) => Object.fromEntries(entries.map(([name], at) => [name, values[at] ?? null])));
}

/** A single value as a person would write it. */
export function valueToText(value: JsonValue): string {
  if (typeof value !== 'object') return String(value);
  if (value === null) return '';
  return 'amount' in value ? `${value.currency ?? ''} ${value.amount}`.trim() : JSON.stringify(value);
}

/**
 * Puts a value (printed words, a model's answer, a spreadsheet's cell) in its field's form. Blank is null, and so is an
 * array or object with nothing in it. An array or object may be JSON text, and an array also items between semicolons.
 */
export function toNormalForm(raw: JsonValue, field: Field, conventions: Conventions = {}): NormalForm {
  if (raw === null || (typeof raw === 'string' && raw.trim() === '')) return formed(null);
  if (field.type === 'array') return arrayForm(fromJsonText(raw), field.items, conventions);
  if (field.type === 'object') return objectForm(fromJsonText(raw), field.properties, conventions);
  const storage = storageOf(field);
  const single = storage === 'amount' ? fromJsonText(raw) : raw;
  if (typeof single === 'object' && storage !== 'amount') return isNot(raw, 'a single value');
  if (typeof single === 'number' && storage === 'number') return formed(single);
  const text = tidy(valueToText(single));
  if (field.type === 'enum') return enumForm(text, field.labels);
  if (field.type !== 'string' && NOTHING.test(text)) return formed(null);
  // Only text is written by the document's conventions.
  return fieldType(field.type).normalise(text, typeof single === 'string' ? conventions : {});
}
