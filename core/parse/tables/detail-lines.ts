import { overlapOf } from '../../document/geometry.ts';
import { isFigure } from './cell-text.ts';
import type { PlacedPhrase } from './cells.ts';
import { splitWhere } from './geometry.ts';
import { isBoldPhrase } from './phrases.ts';

/** Type under this share of the item's size is smaller. */
const SMALLER_TYPE = 0.95;
/** A detail line is no further than this under the line above. */
const MAX_DETAIL_GAP_EM = 1.2;
/** A label that is this much nearer to the row under it than to the one above heads a section. */
const GAP_DIFFERENCE_EM = 0.15;

type Row = PlacedPhrase[];

const isItem = (row: Row): boolean =>
  row.some(({ first, text }) => first > 0 && isFigure(text)) && new Set(row.map(({ first }) => first)).size > 2;

const isOneCell = (row: Row): boolean => row.every(({ first }) => first === row[0]?.first);

const gapEm = (above: Row, below: Row): number =>
  (Math.min(...below.map(({ top }) => top)) - Math.max(...above.map(({ bottom }) => bottom))) / (below[0]?.size ?? 1);

/** Whether text under an item describes it. In the first column it could be the label of the next section instead. */
function describes(item: Row, detail: Row, next: Row | undefined, isUsual: boolean): boolean {
  const [line] = detail;
  const name = line && item.find((phrase) => phrase.first === line.first && overlapOf(phrase, line) > 0);
  if (!line || !name || isFigure(name.text) || gapEm(item, detail) > MAX_DETAIL_GAP_EM) return false;
  if (isBoldPhrase(line) && !isBoldPhrase(name)) return false;
  if (next && gapEm(detail, next) < gapEm(item, detail) - GAP_DIFFERENCE_EM) return false;
  return line.first > 0 || line.size < SMALLER_TYPE * name.size || (isUsual && !line.text.endsWith(':'));
}

/** Puts the lines that describe an item, printed under its name with no figures of their own, in that name's cell. */
export function joinDetailLines(rows: Row[]): Row[] {
  const groups = splitWhere(rows, (_, row) => !isOneCell(row));
  const items = groups.filter(([row = []]) => isItem(row));
  const opensWithLabel = groups.slice(0, groups.indexOf(items[0] ?? [])).some((group) => group.some(isOneCell));
  const isUsual = !opensWithLabel && 2 * items.filter((group) => group.length > 1).length >= items.length;
  return groups.flatMap((group, index) => {
    const [item = [], ...under] = group;
    if (!isItem(item)) return group;
    const joined = [...item];
    const end = under.findIndex((detail, at) => {
      if (!describes(joined, detail, under[at + 1] ?? groups[index + 1]?.[0], isUsual)) return true;
      joined.push(...detail);
      return false;
    });
    return [joined, ...(end < 0 ? [] : under.slice(end))];
  });
}
