import { type FieldType, formed, sameBy, textKey } from '../field-type.ts';
import { nameKey } from '../legal-forms.ts';
import { reworded, verbatim } from '../quotes.ts';

export const partyType: FieldType = {
  storage: 'text',
  hint: 'the name of a person or an organisation',
  normalise: formed,
  support: (value, quote) => verbatim(String(value), quote) ?? reworded(String(value), quote, 1),
  same: (expected, actual) => sameBy(nameKey)(expected, actual) || sameBy(textKey)(expected, actual),
};
