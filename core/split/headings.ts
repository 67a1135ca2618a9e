import { anyOf, lowerCaseWords, WORDS } from './words.ts';

const MAX_TITLE_WORDS = 14;
/** A shorter word, such as "form" or "note", ends too many others. */
const MIN_COMPOUND_END_LETTERS = 7;

const NUMBERED =
  /^(?:\(?[a-z]{1,4}\)|\(?\d{1,2}[.)](?!\d{2}\.\d)|\d{1,2}(?:\.\d{1,2})+\s|[A-Z]\.\s|[IVX]{1,5}\.\s|[•·●▪])/;
const DIVISION = new RegExp(String.raw`^(?:table of )?${anyOf('divisions')}\b`, 'i');
const ATTACHMENT = new RegExp(String.raw`^\W*${anyOf('attachments')}(?:e?s)?(?!\p{L})`, 'iu');
/** "Exhibit 10.4" numbers a whole document within a filing, where "Exhibit B" is a part of one. */
const FILING_NUMBER = /^\W*(?:exhibit|ex-) ?(?:no\.? ?)?(?:\d{1,3}[.(-] ?[\d(a-z]|\d\d\b|\(\w+\))/i;
const LINKING_WORDS = new Set(['and', 'of', 'for', 'to', 'the', 'in', 'on', 'de', 'du', 'vom', 'von', 'del']);
const AFTER_TITLE_WORD = new Set([...WORDS.number, 'of', 'for', 'to', 'and', 'between', 'vom', 'du', 'de']);

export const isNumberedClause = (text: string): boolean => NUMBERED.test(text);
export const isDivision = (text: string): boolean => DIVISION.test(text);
export const isFilingNumber = (text: string): boolean => FILING_NUMBER.test(text);

const isSentence = (text: string): boolean =>
  (text.match(/(?<![\p{L}'’-])\p{Ll}{2,}/gu) ?? []).filter((word) => !LINKING_WORDS.has(word)).length > 1;

export const isAttachmentHeading = (text: string): boolean => ATTACHMENT.test(text) && !isSentence(text);

/** The word by which a line names a kind of document: "invoice" in "Tax Invoice No. 17", and none in "Invoice Date". */
export type TitleReader = (text: string) => string | undefined;

/** `typeNames` are the pipeline's, whose last words name kinds too. */
export function titleReader(typeNames: string[] = []): TitleReader {
  const kinds = new Set([...WORDS.titles, ...typeNames.flatMap((name) => lowerCaseWords(name).slice(-1))]);
  const compoundEnds = [...kinds].filter((kind) => kind.length >= MIN_COMPOUND_END_LETTERS);
  return (text) => {
    if (text.split(' ', MAX_TITLE_WORDS + 1).length > MAX_TITLE_WORDS || /^\p{Ll}|[,;:]$|\p{Ll}\.$/u.test(text)) return;
    if (isNumberedClause(text) || isDivision(text) || isSentence(text) || /signature page/i.test(text)) return;
    const words = lowerCaseWords(text.replace(/\S*\d\S*|\(.*?\)/g, ' no '));
    return words
      .filter((_, i) => i === words.length - 1 || AFTER_TITLE_WORD.has(words[i + 1] ?? ''))
      .map((word) => (kinds.has(word) ? word : compoundEnds.find((end) => word.endsWith(end))))
      .find(Boolean);
  };
}
