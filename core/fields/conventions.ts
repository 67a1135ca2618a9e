/** How to read what can be read two ways. Unset: not known. */
export interface Conventions {
  /** 03/04/2024 is the third of April. */
  dayFirst?: boolean;
  /** 1.250 is one thousand two hundred and fifty, and 1,250 is one and a quarter. */
  decimalComma?: boolean;
}

const NUMERIC_DATE = /(?<![\d./-])(\d{1,2})([./-])(\d{1,2})\2(?:(?:19|20)\d\d|(?<=\/)\d\d)(?![\d/])/g;
const DECIMAL_COMMA = /\d\.\d{3},\d|\d,\d\d(?![\d,])/g;
const DECIMAL_POINT = /\d,\d{3}(?:\.\d|,\d{3})|[$£]\d{1,3},\d{3}|(?<![\d.])\d{1,9}\.\d\d(?![\d.])/g;

/** What the text itself shows (a 25/03/2024 or a 1.250,00 somewhere in it), and failing that, what the locale does. */
export function conventionsOf(text: string, locale?: string): Conventions {
  const dates = [...text.matchAll(NUMERIC_DATE)].map((match) => [Number(match[1]), Number(match[3])] as const);
  const dayFirst = dates.some(([a, b]) => a > 12 && a <= 31 && b <= 12);
  const monthFirst = dates.some(([a, b]) => b > 12 && b <= 31 && a <= 12);
  const commas = text.match(DECIMAL_COMMA)?.length ?? 0;
  const points = text.match(DECIMAL_POINT)?.length ?? 0;
  const local = locale === undefined ? {} : localeConventions(locale);
  return {
    dayFirst: dayFirst === monthFirst ? local.dayFirst : dayFirst,
    decimalComma: commas === points ? local.decimalComma : commas > points,
  };
}

function localeConventions(locale: string): Conventions {
  const tag = locale.replaceAll('_', '-');
  const parts = new Intl.DateTimeFormat(tag).formatToParts(0).map((part) => part.type);
  return {
    dayFirst: parts.indexOf('day') < parts.indexOf('month'),
    decimalComma: new Intl.NumberFormat(tag).format(0.5).includes(','),
  };
}
