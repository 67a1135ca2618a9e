import { holdsCentre, middleOf } from '../../document/geometry.ts';
import type { Rule, Run, Shade } from '../page.ts';
import { continueTable } from './continuation.ts';
import { findLattices } from './lattices.ts';
import { readNestedItems } from './nested-items.ts';
import { piecesToPhrases } from './phrases.ts';
import { isFiller, runToPieces } from './pieces.ts';
import { mayHoldTable } from './precheck.ts';
import { readLattice, readUnruledTables } from './read.ts';
import { splitSideBySide } from './ruled-rows.ts';
import { toRuling } from './ruling.ts';
import type { PageTable } from './table.ts';
import { splitByTextColumns } from './text-columns.ts';

const typedRules = (pieces: Run[]): Rule[] =>
  pieces
    .filter(({ text }) => /^[-=_─]/.test(text) && isFiller(text))
    .map((piece) => ({ left: piece.left, right: piece.right, top: middleOf(piece), bottom: middleOf(piece) }));

/** Each run that no table touched, and what is left of the others. */
function leftOver(runs: Run[], piecesByRun: Run[][], found: PageTable[]): Run[] {
  const inCells = new Set(found.flatMap((table) => table.phrases.flatMap((phrase) => phrase.runs)));
  const isTaken = (piece: Run): boolean =>
    inCells.has(piece) || (/^[-=_─.·… ]+$/.test(piece.text) && found.some(({ box }) => holdsCentre(box, piece)));
  return piecesByRun.flatMap((pieces, index) =>
    pieces.some(isTaken) ? pieces.filter((piece) => !isTaken(piece)) : (runs[index] ?? []),
  );
}

/**
 * A page's tables, and the runs that belong to none. Leader dots and rules typed as dashes within a table are
 * dropped; every other word is either in a cell or in `rest`. `earlier` is the table that ended the page before.
 */
export function findTables(
  runs: Run[],
  rules: readonly Rule[],
  shades: readonly Shade[],
  earlier?: PageTable,
): { tables: PageTable[]; rest: Run[] } {
  const drawn = toRuling(rules, shades);
  const { lattices, stacks } = findLattices(drawn);
  if (lattices.length + stacks.length === 0 && !earlier && !mayHoldTable(runs, drawn))
    return { tables: [], rest: runs };
  const piecesByRun = runs.map((run) => runToPieces(run, drawn.down));
  const pieces = piecesByRun.flat();
  const ruling = { ...drawn, across: [...drawn.across, ...typedRules(pieces)].sort((a, b) => a.top - b.top) };
  let phrases = piecesToPhrases(pieces, ruling.down).flat();

  const found: PageTable[] = [];
  const take = (table: PageTable | undefined): void => {
    if (!table) return;
    found.push(table);
    const own = new Set(table.phrases);
    phrases = phrases.filter((phrase) => !own.has(phrase));
  };
  take(readNestedItems(phrases));
  for (const box of [...lattices, ...stacks]) take(readLattice(box, phrases, lattices, ruling));
  const boxes = found.map(({ box }) => box);
  const groups = splitByTextColumns(phrases, ruling).flatMap((group) => splitSideBySide(group, ruling));
  for (const group of groups) found.push(...readUnruledTables(group, boxes, ruling));

  found.sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left);
  const taken = new Set(found.flatMap((table) => table.phrases));
  const free = phrases.filter((phrase) => !taken.has(phrase));
  const tables = earlier ? continueTable(earlier, found, free, ruling) : found;
  return { tables, rest: leftOver(runs, piecesByRun, tables) };
}
