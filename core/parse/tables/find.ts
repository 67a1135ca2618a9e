import { type Rect, type Rule, type Run, union } from '../page.ts';
import { isCaption, wordCount } from './cell-text.ts';
import { findColumns } from './columns.ts';
import { holdsCentre, middleOf, overlapOf, type Ruling, splitWhere } from './geometry.ts';
import { linesToGrid } from './grid.ts';
import { isTable } from './judge.ts';
import { splitIntoLanes } from './lanes.ts';
import { findLattices } from './lattices.ts';
import { type Phrase, piecesToPhrases, type TextLine, toLevels } from './phrases.ts';
import { isFiller, runToPieces } from './pieces.ts';
import { Region, seedsOf } from './regions.ts';
import { mayHoldTable } from './triage.ts';

export interface Table {
  box: Rect;
  /** Row, then column, then the cell's runs. A spanning cell's text stands in its first cell. */
  rows: Run[][][];
}

interface Found extends Table {
  phrases: Phrase[];
}

function toRuling(rules: readonly Rule[]): Ruling {
  return {
    across: rules.filter(({ top, bottom }) => top === bottom).sort((a, b) => a.top - b.top),
    down: rules.filter(({ top, bottom }) => top !== bottom).sort((a, b) => a.left - b.left),
  };
}

const typedRules = (pieces: Run[]): Rule[] =>
  pieces
    .filter(({ text }) => /^[-=_─]/.test(text) && isFiller(text))
    .map((piece) => ({ left: piece.left, right: piece.right, top: middleOf(piece), bottom: middleOf(piece) }));

function readTable(lines: TextLine[], ruling: Ruling, isLattice: boolean): Found | undefined {
  if (lines.length < 2) return undefined;
  const phrases = lines.flatMap(({ items }) => items);
  const box = union(phrases);
  const isNear = (rule: Rule): boolean =>
    overlapOf(rule, box) > -20 && rule.bottom > box.top - 20 && rule.top < box.bottom + 20;
  const grid = linesToGrid(lines, toRuling([...ruling.across, ...ruling.down].filter(isNear)), isLattice);
  if (!isTable(grid, isLattice)) return undefined;
  return { box, phrases, rows: grid.cells.map((row) => row.map((cell) => cell.flatMap(({ runs }) => runs))) };
}

/** A frame often takes in the table's title and its notes. */
function withoutCaptions(lines: TextLine[], ruling: Ruling): TextLine[] {
  const box = union(lines);
  const isUndivided = (line: TextLine): boolean =>
    !ruling.down.some(
      ({ left, top, bottom }) => left > box.left && left < box.right && top < middleOf(line) && bottom > middleOf(line),
    );
  const parts = splitWhere(lines, (a, b) => isUndivided(a) !== isUndivided(b));
  const isCaptionPart = (part: TextLine[] = []): boolean =>
    part.every((line) => isUndivided(line) && line.items.length <= 2) &&
    part.some(({ items: [first] }) => first && (isCaption(first.text) || wordCount(first.text) > 12));
  return parts.slice(isCaptionPart(parts[0]) ? 1 : 0, isCaptionPart(parts.at(-1)) ? -1 : undefined).flat();
}

/** Some tables rule only their headings, so rows that go on below the rules are taken in. */
function readLattice(box: Rect, phrases: Phrase[], others: Rect[], ruling: Ruling): Found | undefined {
  const lines = withoutCaptions(toLevels(phrases.filter((phrase) => holdsCentre(box, phrase))), ruling);
  if (lines.length === 0) return undefined;
  const ruled = readTable(lines, ruling, true);
  if (ruled && ruled.rows.length > 3) return ruled;
  const floor = Math.min(
    ...others.filter((other) => other.top > box.bottom && overlapOf(other, box) > 0).map(({ top }) => top),
  );
  const below = phrases.filter(
    (phrase) => middleOf(phrase) > box.bottom && phrase.bottom < floor && overlapOf(phrase, box) > 0,
  );
  const region = new Region(lines, findColumns(lines, ruling), ruling);
  region.growDown(toLevels(below));
  return (region.lines.length > lines.length + 2 && readTable(region.lines, ruling, true)) || ruled;
}

function readLane(phrases: Phrase[], taken: Rect[], ruling: Ruling): Found[] {
  const lines = toLevels(phrases);
  const [used, tried] = [new Set<TextLine>(), new Set<TextLine>()];
  const found: Found[] = [];
  for (const seed of seedsOf(lines)) {
    if (tried.has(seed)) continue;
    const isBlocked = (line: TextLine): boolean =>
      used.has(line) ||
      taken.some(
        (box) =>
          overlapOf(box, seed) > 0 &&
          box.top > Math.min(line.top, seed.top) &&
          box.bottom < Math.max(line.bottom, seed.bottom),
      );
    const at = lines.indexOf(seed);
    const [before, after] = [lines.slice(0, at), lines.slice(at + 1)];
    const end = after.findIndex(isBlocked);
    const region = new Region([seed], seed.items, ruling);
    region.growDown(end < 0 ? after : after.slice(0, end));
    region.growUp(before.slice(before.findLastIndex(isBlocked) + 1));
    const table = readTable(region.lines, ruling, false);
    for (const line of region.lines) tried.add(line);
    if (!table) continue;
    for (const line of region.lines) used.add(line);
    found.push(table);
  }
  return found;
}

/**
 * A page's tables, and the runs that belong to none. `rules` may be empty. Leader dots and rules typed as dashes
 * within a table are dropped; every other word is either in a cell or in `rest`.
 */
export function findTables(runs: Run[], rules: readonly Rule[]): { tables: Table[]; rest: Run[] } {
  const drawn = toRuling(rules);
  if (drawn.down.length === 0 && !mayHoldTable(runs)) return { tables: [], rest: runs };
  const piecesByRun = runs.map((run) => runToPieces(run, drawn.down));
  const pieces = piecesByRun.flat();
  const ruling = toRuling([...rules, ...typedRules(pieces)]);
  let phrases = piecesToPhrases(pieces, ruling.down).flat();

  const found: Found[] = [];
  const lattices = findLattices(drawn);
  for (const box of lattices) {
    const table = readLattice(box, phrases, lattices, ruling);
    if (!table) continue;
    found.push(table);
    const own = new Set(table.phrases);
    phrases = phrases.filter((phrase) => !own.has(phrase));
  }
  const boxes = found.map(({ box }) => box);
  for (const lane of splitIntoLanes(phrases, ruling)) found.push(...readLane(lane, boxes, ruling));

  const inCells = new Set(found.flatMap((table) => table.phrases.flatMap((phrase) => phrase.runs)));
  const isTaken = (piece: Run): boolean =>
    inCells.has(piece) || (/^[-=_─.·… ]+$/.test(piece.text) && found.some(({ box }) => holdsCentre(box, piece)));
  const rest = piecesByRun.flatMap((own, index) =>
    own.some(isTaken) ? own.filter((piece) => !isTaken(piece)) : (runs[index] ?? []),
  );
  return { tables: found.map(({ box, rows }) => ({ box, rows })).sort((a, b) => a.box.top - b.box.top), rest };
}
