import type { JsonValue } from '../document/results.ts';
import type { Field } from '../pipeline/fields.ts';
import { propertiesOf } from './compare.ts';
import { toNormalForm } from './normal-form.ts';
import { type QuotedText, type QuoteSupport, STRENGTHS, supportAt } from './quotes.ts';
import { fieldType } from './registry.ts';
import { judgementSupport } from './types/boolean.ts';

function jointSupport(parts: [JsonValue, Field][], quote: QuotedText): QuoteSupport | undefined {
  const supports = parts.filter(([value]) => value !== null).map(([value, field]) => supportOf(value, field, quote));
  const found = supports.filter((support) => support !== undefined);
  if (found.length < supports.length) return undefined;
  const weakest = STRENGTHS.findLast((strength) => found.some((support) => support.strength === strength));
  return { ...supportAt(quote, weakest ?? 'judged'), warning: found.find(({ warning }) => warning)?.warning };
}

/** Whether a value, in its normal form, follows from a quote. */
export function supportOf(value: JsonValue, field: Field, quote: QuotedText): QuoteSupport | undefined {
  if (field.type === 'array')
    return jointSupport(
      [value].flat().map((item) => [item, field.items]),
      quote,
    );
  if (field.type === 'enum') return judgementSupport(value, (text) => toNormalForm(text, field), quote);
  if (field.type !== 'object') return fieldType(field.type).support(value, quote);
  const given = propertiesOf(value);
  return jointSupport(
    Object.entries(field.properties).map(([name, part]) => [given.get(name) ?? null, part]),
    quote,
  );
}
