import type { Box, Citation } from '../../../core/document/results.ts';
import { joinBoxes } from '../../../core/document/spans.ts';
import type { ValuePath } from './draft.ts';
import type { Search } from './find.tsx';
import type { ReviewItem } from './items.ts';
import type { ReviewActions } from './use-review-actions.ts';

/** A box to draw on a page. */
export interface Highlight {
  page: number;
  box: Box;
  kind: 'chosen' | 'chosen-row' | 'other' | 'selected' | 'match' | 'current-match';
  /** The field that it is evidence for, and in a grid the cell. */
  name?: string;
  cell?: ValuePath;
}

const boxes = (citations: Citation[], kind: Highlight['kind'], name?: string, cell?: ValuePath): Highlight[] =>
  citations.map((citation) => ({ ...citation, kind, name, cell }));

function joinByPage(citations: Citation[]): Citation[] {
  const pages = new Map<number, Box>();
  for (const { page, box } of citations) pages.set(page, joinBoxes(pages.get(page) ?? box, box));
  return [...pages].map(([page, box]) => ({ page, box }));
}

function itemHighlights(item: ReviewItem, { chosen, cell, draft }: ReviewActions): Highlight[] {
  const { name, cells = [], citations } = item;
  const isChosen = item === chosen;
  if (cells.every((row) => Object.keys(row).length === 0)) return boxes(citations, isChosen ? 'chosen' : 'other', name);
  const rows = isChosen && draft ? draft.origins.map((origin) => (origin === undefined ? {} : cells[origin])) : cells;
  return rows.flatMap((row = {}, at) => {
    const isChosenRow = isChosen && (!cell || cell[0] === at);
    return [
      ...Object.entries(row).flatMap(([key, places]) =>
        boxes(places, isChosenRow && cell?.[1] === key ? 'chosen' : 'other', name, [at, key]),
      ),
      ...(isChosenRow ? boxes(joinByPage(Object.values(row).flat()), 'chosen-row') : []),
    ];
  });
}

export const highlightsOf = (actions: ReviewActions, { matches = [], current }: Search): Highlight[] => [
  ...actions.items.flatMap((item) => itemHighlights(item, actions)),
  ...matches.flatMap((match) => boxes(match.citations, match === current ? 'current-match' : 'match')),
  ...[...(actions.draft?.quotes.values() ?? [])].flatMap((quote) => boxes(quote.citations, 'selected')),
];
