import { type Rect, union } from '../../document/geometry.ts';
import type { Element } from '../../document/parsed.ts';
import type { TextSpan } from '../../fields/found.ts';
import { areLevel, heightOf, type Snippet, snippetsOf } from '../page/snippets.ts';
import { type Body, indexAt, type Piece, perBody } from '../text/body.ts';

/** A table's cell, or words outside a table that stand on their own. */
export interface ListingCell extends Rect {
  /** More than one where a description runs on below its row. */
  spans: TextSpan[];
  text: string;
  /** In its table. */
  column?: number;
}

/** A table's row, or whatever is level outside tables. Empty cells are left out. */
export interface ListingLine extends Rect {
  page: number;
  /** The height of its type. */
  em: number;
  cells: ListingCell[];
  table?: Element;
}

const toLine = (cells: ListingCell[], first: Snippet, table?: Element): ListingLine => ({
  ...union(cells),
  page: first.page,
  em: heightOf(first),
  cells,
  table,
});

function tableLines(body: Body, table: Piece): ListingLine[] {
  let end = table.start - 1;
  const rows = (table.element.rows ?? []).map((row) =>
    row.map((text) => {
      end += 1 + text.length;
      return { start: end - text.length, end, text, parts: [] as Snippet[] };
    }),
  );
  const all = rows.flat();
  for (const snippet of snippetsOf(body, table)) all[indexAt(all, snippet.start)]?.parts.push(snippet);
  return rows.flatMap((row) => {
    const first = row.flatMap(({ parts }) => parts)[0];
    const cells = row.flatMap(({ parts, text, ...span }, column) =>
      parts.length === 0 ? [] : { ...union(parts), spans: [span], text, column },
    );
    return first ? toLine(cells, first, table.element) : [];
  });
}

function looseLines(snippets: Snippet[]): ListingLine[] {
  const levels: [Snippet, ...Snippet[]][] = [];
  for (const snippet of snippets.sort((a, b) => a.page - b.page || a.top - b.top)) {
    const level = levels.at(-1);
    if (level && level[0].page === snippet.page && areLevel(level[0], snippet)) level.push(snippet);
    else levels.push([snippet]);
  }
  const toCell = (snippet: Snippet): ListingCell => ({ ...union([snippet]), spans: [snippet], text: snippet.text });
  return levels.map((level) => toLine(level.toSorted((a, b) => a.left - b.left).map(toCell), level[0]));
}

/** A document's lines from the top of each page, a table's rows staying together. */
export const linesOf = perBody((body): ListingLine[] => {
  const isTable = ({ element }: Piece): boolean => element.type === 'table';
  const loose = body.pieces.filter((piece) => !isTable(piece)).flatMap((piece) => snippetsOf(body, piece));
  const groups = [
    ...body.pieces.filter(isTable).map((table) => tableLines(body, table)),
    ...looseLines(loose).map((line) => [line]),
  ];
  return groups.sort(([a], [b]) => (a?.page ?? 0) - (b?.page ?? 0) || (a?.top ?? 0) - (b?.top ?? 0)).flat();
});
