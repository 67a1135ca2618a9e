// A list of objects is cited as a whole. This finds where each of its items is printed: on the line that holds the most
// of the item's values.
import type { Citation } from '../../core/document/results.ts';
import type { PageQuote } from '../api/answers.ts';

/** A value that is not on its item's line may be this many line heights away, as in a cell that wraps. */
const MAX_LINES_AWAY = 2;

/** An item's values by property, each with all the places where it is printed. */
type ItemMatches = Map<string, PageQuote[]>;

const middleOf = ({ box }: Citation): number => (box[1] + box[3]) / 2;

const shareLine = (a: Citation, b: Citation): boolean =>
  a.page === b.page && a.box[1] < middleOf(b) && middleOf(b) < a.box[3];

export const overlap = (a: Citation, b: Citation): boolean =>
  shareLine(a, b) && a.box[0] < b.box[2] && b.box[0] < a.box[2];

function linesBetween({ citations: [anchor] }: PageQuote, { citations }: PageQuote): number {
  if (!anchor) return Infinity;
  const lines = (other: Citation): number =>
    shareLine(anchor, other) ? 0 : Math.abs(middleOf(anchor) - middleOf(other)) / (anchor.box[3] - anchor.box[1]);
  return Math.min(...citations.filter(({ page }) => page === anchor.page).map(lines));
}

/** Of equal values on a line, such as a unit price and an amount, each takes the first that is left. */
function placeAround(anchor: PageQuote, item: ItemMatches, taken: Set<PageQuote>): Map<string, PageQuote> {
  const placed = new Map<string, PageQuote>();
  for (const [name, matches] of item) {
    const [nearest] = matches
      .map((match) => ({ match, lines: linesBetween(anchor, match) }))
      .filter(({ match, lines }) => lines <= MAX_LINES_AWAY && !taken.has(match))
      .filter(({ match }) => ![...placed.values()].includes(match))
      .sort((a, b) => a.lines - b.lines);
    if (nearest) placed.set(name, nearest.match);
  }
  return placed;
}

/** Equal values must share their match objects. Lines that are `cited` are preferred, and then earlier ones. */
export function placeItems(items: ItemMatches[], cited: Citation[]): Map<string, PageQuote>[] {
  const taken = new Set<PageQuote>();
  return items.map((item) => {
    const free = [...item.values()].map((matches) => matches.filter((match) => !taken.has(match)));
    const [anchors = []] = free.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length);
    let best = { placed: new Map<string, PageQuote>(), score: 0 };
    for (const anchor of anchors) {
      const placed = placeAround(anchor, item, taken);
      const onLine = [...placed.values()].filter((match) => linesBetween(anchor, match) === 0).length;
      const isCited = anchor.citations.some((one) => cited.some((other) => shareLine(other, one)));
      const score = onLine + Number(isCited);
      // A single value that is printed several times, and not where the list is cited, may be about anything.
      if (score > best.score && (score > 1 || anchors.length === 1)) best = { placed, score };
    }
    for (const match of best.placed.values()) taken.add(match);
    return best.placed;
  });
}
