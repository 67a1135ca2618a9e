import { type FieldType, sameBy, soleValue } from '../field-type.ts';
import { type Found, foundAt } from '../found.ts';
import { printedAs } from '../quotes.ts';

const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}/g;

const findEmails = (text: string): Found<string>[] =>
  [...text.matchAll(EMAIL)].map((match) => foundAt(match, match[0].toLowerCase()));

export const emailType: FieldType = {
  storage: 'text',
  hint: 'an email address',
  find: findEmails,
  normalise: soleValue(findEmails, 'one email address'),
  support: (value, quote) => printedAs(quote, findEmails, (printed) => printed === value),
  same: sameBy((text) => text.toLowerCase()),
};
