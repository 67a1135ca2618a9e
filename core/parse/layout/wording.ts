const MARKER =
  /^(?:[•◦▪■●○·§*–—☐☒☑✓✔✗✘➢►-]|\(?(?:\d{1,3}|[a-z]|([a-z])\1|[ivxlc]{1,6})\)|(?:\d{1,3}|[a-z]|[ivx]{1,6})\.|\d{1,3}(?:\.\d{1,3})+\.?)(?=\s|$)/i;
const DIVISION =
  /^(?:article|section|clause|part|chapter|exhibit|schedule|annex|appendix|attachment|addendum) +(?:[\d.]+\b|[ivxlc]+\b|[a-z]\b|(?=\())(?:\.?\(\w{1,4}\))*/i;
const PAGE_NUMBER =
  /^[-–—[( ]*(?:(?:page|seite|pagina|página|pg\.?|p\.) ?(?:\| ?)?)?(?:[A-Z]{1,3} ?- ?)?(\d{1,4}|(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3}))(?: ?(?:of|von|de|sur|di|\/) ?\d{1,4})?[-–—\]). ]*$/i;
const SURE_POSTCODE =
  /^(?:[A-Z]{1,2}-)?\d{5} \p{Lu}\p{L}{2}|\b[A-Z]{2},? \d{5}(?:-\d{4})?$|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}$/u;
const POSSIBLE_POSTCODE =
  /(?:^|, )(?:[A-Z]{1,2}[- ])?(?:\d{4,5}|\d\d-\d{3}|\d{3} \d\d) \p{Lu}\p{L}|\p{L},? (?:- )?\d{5,6}(?:-\d{4})?(?:,|$| \p{Lu})|\b[A-Z]{2,3} \d{4}$|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z][A-Z\d]\b/u;
const STREET_END = /\b(?:road|rd|street|st|avenue|ave|boulevard|blvd|drive|lane|way|highway|hwy|parkway)\.?$/i;

/** The bullet or clause number that a line opens with: "•", "(a)", "iv.", "12.3". */
export const markerOf = (text: string): string | undefined => MARKER.exec(text)?.[0];

/** The "Article IV" or "Exhibit 10.1" that a line opens with. */
export const divisionOf = (text: string): string | undefined => DIVISION.exec(text)?.[0];

/** The "7" of "- 7 -", "Page 7 of 9" or "A-7". */
export const pageNumberOf = (text: string): string | undefined =>
  text.length > 24 ? undefined : PAGE_NUMBER.exec(text)?.[1];

/** The "Name" of "Name: Ada Byron". */
export const labelOf = (text: string): string | undefined => /^(\p{Lu}[\p{L}.' /-]{0,24}?) ?:(?!\/)/u.exec(text)?.[1];

/** A town with its postcode, in a form that little else has: "53229 Bonn", "Peoria, IL 61602", "Dunwick DW4 7QP". */
export const isPostalLine = (text: string): boolean => SURE_POSTCODE.test(text) && !STREET_END.test(text);

/** Also "1012 AB Amsterdam" and "Chennai - 600114", but so "2019 Survey" and "Order 20417" too. */
export const mayHavePostcode = (text: string): boolean => POSSIBLE_POSTCODE.test(text) && !STREET_END.test(text);

/** "14 Tanner Row", "Auguststr. 4", "PO Box 12". */
export const isStreet = (text: string): boolean =>
  /^(?:\d{1,5}[a-z]?,? (?:\d+\w\w |\p{L}[\p{L}.']* )+\p{L}|\p{L}[\p{L}.' -]{3,},? \d{1,4} ?[a-z]?(?:,|$)|p\.? ?o\.? box)/iu.test(
    text,
  );

/** A line typed with dashes or underscores. */
export const isTypedRule = (text: string): boolean => /^[-_=* ]{5,}$/.test(text);

export const opensSignature = (text: string): boolean => /^(?:(?:by|per)\b ?[:_/]|by$|\/s\/)/i.test(text);

export const endsSentence = (text: string): boolean => /[.!?:;。！？؟]["”’')\]]*$/.test(text.slice(-4));

export const startsLowerCase = (text: string): boolean => /^["“(]?\p{Ll}/u.test(text);

export const isCapitals = (text: string): boolean => !/\p{Ll}/u.test(text) && /\p{Lu}{2}/u.test(text);

/** Every word of four letters or more has a capital. */
export const isTitleCase = (text: string): boolean =>
  /\p{Lu}/u.test(text) && !/(?:^| )(?!with|from|upon)\p{Ll}{4}/u.test(text);

/** Chinese, Japanese and Thai put no spaces between words. */
export const isUnspaced = (character: string): boolean =>
  /[\u0e00-\u0e7f\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/.test(character);
