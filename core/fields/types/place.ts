import { type FieldType, formed, sameBy } from '../field-type.ts';
import { plain } from '../found.ts';
import { printedIn, type QuotedText, type QuoteSupport, reworded, supportAt, verbatim } from '../quotes.ts';

const JURISDICTION = /^(?:the )?(?:(?:state|commonwealth|province) of )?/;

/** "United States" follows from "the U.S." and from "USA". */
function abbreviated(place: string, quote: QuotedText): QuoteSupport | undefined {
  const initials = place.match(/\b\p{Lu}/gu)?.join('') ?? '';
  const printed =
    printedIn(quote)
      .replaceAll('.', '')
      .match(/\b\p{Lu}{2,}\b/gu) ?? [];
  const holds =
    initials.length > 1 &&
    printed.some((word) => [initials, initials.slice(0, 2)].includes(word) || word.slice(0, -1) === initials);
  return holds ? supportAt(quote, 'reworded') : undefined;
}

export const placeType: FieldType = {
  storage: 'text',
  hint: 'the name of a place',
  normalise: formed,
  support: (value, quote) =>
    verbatim(String(value), quote) ?? reworded(String(value), quote, 1) ?? abbreviated(String(value), quote),
  same: sameBy((text) => plain(text).replace(JURISDICTION, '')),
};
