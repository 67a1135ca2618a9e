import { type Rect, union } from '../../document/geometry.ts';
import type { Element } from '../../document/parsed.ts';
import { areLevel, cellsOf, elementToSnippets, heightOf, type Snippet, type Stretch, textOf } from './snippets.ts';

/** A table's cell, or words outside a table that stand on their own. */
export interface Cell extends Rect {
  /** More than one where a description runs on below its row. */
  stretches: Stretch[];
  text: string;
  /** In its table. */
  column?: number;
}

/** A table's row, or whatever is level outside tables. Empty cells are left out. */
export interface Line extends Rect {
  page: number;
  /** The height of its type. */
  em: number;
  cells: Cell[];
  table?: Element;
}

const toLine = (cells: Cell[], first: Snippet, table?: Element): Line => ({
  ...union(cells),
  page: first.page,
  em: heightOf(first),
  cells,
  table,
});

function tableLines(table: Element): Line[] {
  const rows = cellsOf(table).map((row) => row.map((stretch) => ({ stretch, parts: [] as Snippet[] })));
  for (const snippet of elementToSnippets(table))
    rows[snippet.cell?.row ?? -1]?.[snippet.cell?.column ?? -1]?.parts.push(snippet);
  return rows.flatMap((row) => {
    const first = row.flatMap(({ parts }) => parts)[0];
    const cells = row.flatMap(({ stretch, parts }, column) =>
      parts.length === 0 ? [] : { ...union(parts), stretches: [stretch], text: textOf(stretch), column },
    );
    return first ? toLine(cells, first, table) : [];
  });
}

function looseLines(elements: Element[]): Line[] {
  const levels: [Snippet, ...Snippet[]][] = [];
  for (const snippet of elements.flatMap(elementToSnippets).sort((a, b) => a.page - b.page || a.top - b.top)) {
    const level = levels.at(-1);
    if (level && level[0].page === snippet.page && areLevel(level[0], snippet)) level.push(snippet);
    else levels.push([snippet]);
  }
  const toCell = (snippet: Snippet): Cell => ({ ...union([snippet]), stretches: [snippet], text: snippet.text });
  return levels.map((level) => toLine(level.toSorted((a, b) => a.left - b.left).map(toCell), level[0]));
}

/** The lines of some elements from the top of each page, a table's rows staying together. */
export function toLines(elements: Element[]): Line[] {
  const groups = [
    ...elements.filter(({ type }) => type === 'table').map(tableLines),
    ...looseLines(elements.filter(({ type }) => type !== 'table')).map((line) => [line]),
  ];
  return groups.sort(([a], [b]) => (a?.page ?? 0) - (b?.page ?? 0) || (a?.top ?? 0) - (b?.top ?? 0)).flat();
}
