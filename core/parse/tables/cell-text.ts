const PLACEHOLDER = /^(?:[-–—−.…:*†‡#]{1,3}|n\.?\/?a\.?|\((?:X|NA|[A-Z†‡-])\)|[$€£]? ?\[[* ]+\] ?%?)$/i;
const NUMBER = /^(?:\P{L}*|(?:[A-Z]{3}|US\$|[A-Z]\$|Rs\.?|RM|[Kk]r\.?|S?Fr\.?) ?\P{L}*)\d\P{L}*(?: ?\p{L}{1,2}\.?)?$/u;
const AMOUNT = /^\P{L}*\d[.,]\d{1,2}(?![\d.,/])\P{L}*$|^[$€£]\s?\d/u;
const YEARS = /^(?:FY ?)?(?:19|20)\d\d(?: ?[-–/] ?\d{2,4})?\W{0,2}\d?$/;
const CAPTION =
  /^(?:appendix )?(?:table|figure|fig\.|exhibit|schedule|annex|chart|tabelle|tableau|tabla) +[A-Z]{0,3}[-.]?[\dIVX]/i;
const NOTE = /^(?:sources?|notes?) ?[:.]/i;
const SIGNATURE_LINE =
  /^(?:(?:by|its|per|title|signature|signed|witness|attest|attn|attention|(?:print(?:ed)? )?name|(?:tele)?phone|tel\.?|fax|facsimile|e-?mail) ?[:_]|by$|\/s\/|if to )/i;
const CUT_SHORT = /(?:[,&/–-]|\b(?:and|or|of|the|for|in|to|with|by|on|at|from|an?|per|than|not))$/;

/** A number with its signs and unit, or a mark that stands in for one. */
export const isFigure = (text: string): boolean => text.length <= 26 && (NUMBER.test(text) || PLACEHOLDER.test(text));

/** A figure that would not head a column, as a year does. */
export const isDataValue = (text: string): boolean => isFigure(text) && !YEARS.test(text);

/** A figure with one or two decimals, or a currency sign. */
export const isAmount = (text: string): boolean => AMOUNT.test(text);

export const isTableCaption = (text: string): boolean => /^tab/i.test(text) && CAPTION.test(text);

export const isNote = (text: string): boolean => NOTE.test(text);

/** "Table 3", "Source:": what stands around a table, never in it. */
export const isCaption = (text: string): boolean => CAPTION.test(text) || isNote(text);

/** What fills a cell on its own: a figure, a tick, a yes or a no. */
export const isSingleValue = (text: string): boolean =>
  text.length === 1 || isFigure(text) || /^(?:yes|no)$/i.test(text);

export const wordCount = (text: string): number => text.split(' ').length;

/** The words alone show that `lower` continues `upper`. */
export const continuesText = (upper: string, lower: string): boolean =>
  /^(?:\p{Ll}|[(&])/u.test(lower) || (upper.length > 2 && CUT_SHORT.test(upper));

/** A line of a signature block or of an address for notices. */
export const isSignatureLine = (text: string): boolean => SIGNATURE_LINE.test(text);
