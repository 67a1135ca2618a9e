import type { ParsedDocument } from '../../core/document/parsed.ts';

export interface Packet {
  document: ParsedDocument;
  /** The pages on which the second and later documents start. */
  starts: number[];
}

/** The documents one after another. Splitting reads printed lines, which are the same in a joined PDF. */
export function joinParses(documents: ParsedDocument[]): Packet {
  const joined: ParsedDocument = { pages: [], elements: [], errors: [], warnings: [] };
  const starts = documents.map(({ pages, elements, errors }) => {
    const offset = joined.pages.length;
    joined.pages.push(...pages.map((page) => ({ ...page, number: page.number + offset })));
    joined.elements.push(...elements.map((element) => ({ ...element, page: element.page + offset })));
    joined.errors.push(...errors.map((error) => ({ ...error, page: error.page + offset })));
    return offset + 1;
  });
  return { document: joined, starts: starts.slice(1) };
}
