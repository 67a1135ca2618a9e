import type { RowAnswer } from '../classify/rows/verdict.ts';
import type { ClassifyOptions, Extracted, ExtractOptions, Fields, Parsed, ParseOptions, Source } from './types.ts';

// Each function loads its code at its first call, so that importing the package costs next to nothing.

type Text = string | null | undefined;

/** Gives each text a label, a confidence and an error, in order. A text that fails has its error and stops nothing. */
export function classify<const Name extends string = string>(
  texts: readonly Text[],
  options: ClassifyOptions<Name> & { multilabel: true },
): Promise<RowAnswer<Name[]>[]>;
export function classify<const Name extends string = string>(
  texts: readonly Text[],
  options: ClassifyOptions<Name> & { multilabel?: false },
): Promise<RowAnswer<Name>[]>;
export function classify<const Name extends string = string>(
  texts: readonly Text[],
  options: ClassifyOptions<Name>,
): Promise<RowAnswer<Name | Name[]>[]>;
export async function classify(texts: readonly Text[], options: ClassifyOptions): Promise<RowAnswer[]> {
  return (await import('./classify.ts')).classifyTexts(texts, options);
}

/** Reads a document into elements in reading order, each with its page and box. */
export async function parse(source: Source, options: ParseOptions = {}): Promise<Parsed> {
  return (await import('./parse.ts')).parseSource(source, options);
}

/** Finds each field's value in a file, or in what `parse` gave for one, and cites where it is printed. */
export async function extract<const F extends Fields>(
  source: Source | Parsed,
  options: ExtractOptions<F>,
): Promise<Extracted<F>> {
  return (await (await import('./extract.ts')).extractFields(source, options)) as Extracted<F>;
}
