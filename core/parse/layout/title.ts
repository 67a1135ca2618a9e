import { union } from '../../document/geometry.ts';
import { type Block, isCentred, isMarginText, makeBlock, sizeOf, textOf } from './block.ts';
import type { PrintedLine } from './lines.ts';
import { divisionOf, isCapitals, isTitleCase, labelOf, markerOf } from './wording.ts';

/** A title is among the first blocks of a document. */
const REACH = 14;
const MAX_LENGTH = 200;
const LEAST_SCORE = 2.9;
/** Legends that stand above a title in the same type. */
const LEGEND =
  /^\W*(?:(?:strictly |private (?:and|&) )?confidential|(?:execution|conformed|final|redacted) (?:copy|version)|draft|logo|(?:table of )?contents)\W*$|^ex-\d|^\[|\*\*|redacted|omitted|omission|confidential treatment|\d{5}|\d{3}-\d{4}/i;
const COMPANY = /\b(?:inc|corp|corporation|ltd|limited|llc|l\.?p|plc|gmbh|ag|s\.a|co|company)\.?$/i;

function mayBeTitle(block: Block): boolean {
  const text = textOf(block);
  if (
    text.length > MAX_LENGTH ||
    LEGEND.test(text) ||
    /^\S+(?: \S+)?:$/.test(text) ||
    markerOf(text) ||
    divisionOf(text) === text.replace(/[ .:]+$/, '')
  )
    return false;
  if (block.type === 'section_header') return true;
  const isName = isTitleCase(text) && /\p{L}{3}/u.test(text) && !/\d{3}|[:;]$|\p{Ll}{4}\.$/u.test(text);
  const isLabelled = block.lines.some((line) => labelOf(line.text) !== undefined);
  return block.type === 'text' && !block.aside && block.lines.length <= 4 && isName && !isLabelled;
}

const isMidPage = ({ lines, column, frame }: Block): boolean =>
  lines.every((line) => isCentred(line, { ...column, left: 0, right: frame.width }, line.size));

function prominence(block: Block, body: number): number {
  const text = textOf(block);
  const look = (4 * sizeOf(block)) / body + (isMidPage(block) ? 1 : 0) + (block.lines[0]?.bold ? 0.3 : 0);
  const isPlain = block.type === 'text' && !isCapitals(text);
  return look - (divisionOf(text) ? 1 : 0) - (COMPANY.test(text) && text.length < 45 ? 1.2 : 0) - (isPlain ? 0.6 : 0);
}

/** A title's lines may be set far enough apart to pass for paragraphs. */
function areOneTitle(upper: Block | undefined, lower: Block | undefined): boolean {
  if (!upper || !lower || upper.frame !== lower.frame || lower.top < upper.top) return false;
  const [above, below] = [textOf(upper), textOf(lower)];
  const isAlike =
    sizeOf(upper) === sizeOf(lower) &&
    upper.lines[0]?.bold === lower.lines[0]?.bold &&
    isCapitals(above) &&
    isCapitals(below);
  const isApart = [above, below].some(
    (text) => COMPANY.test(text) || divisionOf(text) || /^(by and )?(between|among)/i.test(text),
  );
  return (
    isAlike &&
    !isApart &&
    [upper, lower].every(mayBeTitle) &&
    lower.top - upper.bottom < 2 * sizeOf(upper) &&
    isMidPage(upper) === isMidPage(lower) &&
    above.length + below.length < MAX_LENGTH
  );
}

/** A cover's centred lines go on from the title to the parties and the date. */
function splitCover(block: Block): Block[] {
  const { frame, lines, column } = block;
  const isHead = ({ text }: PrintedLine): boolean =>
    isCapitals(text) && !COMPANY.test(text) && !/^(BY AND|BETWEEN|AMONG|DATED)\b/.test(text);
  const end = lines.findIndex((line) => !isHead(line));
  if (
    block.type !== 'text' ||
    block.aside ||
    end < 1 ||
    !lines.slice(0, end).every((line) => isMidPage({ ...block, lines: [line] }))
  )
    return [block];
  return [lines.slice(0, end), lines.slice(end)].map((part) => makeBlock('text', frame, part, column));
}

/** Marks the most prominent of the opening lines as the title, if one stands out. */
export function markTitle(all: Block[], body: number): Block[] {
  const blocks = all.flatMap((block, i) => (i < REACH ? splitCover(block) : block));
  const opening = blocks.filter((block) => !isMarginText(block) && block.lines.length > 0).slice(0, REACH);
  // Headings that follow the first real paragraph head its sections, unless their size says otherwise.
  const prose = opening.findIndex((block) => textOf(block).length > 400 && !LEGEND.test(textOf(block)));
  const scores = opening.map((block, i) => {
    const positionPenalty =
      0.25 * i + (prose >= 0 && i > prose ? 2 : 0) + (block.frame.sheet === opening[0]?.frame.sheet ? 0 : 1);
    return mayBeTitle(block) && opening.length > 1 ? prominence(block, body) - positionPenalty : 0;
  });
  let first = scores.indexOf(Math.max(LEAST_SCORE, ...scores));
  let last = first;
  if (first < 0) return blocks;
  if (areOneTitle(opening[first - 1], opening[first])) first--;
  while (last - first < 2 && areOneTitle(opening[last], opening[last + 1])) last++;
  const parts = opening.slice(first, last + 1);
  const lines = parts.flatMap((part) => part.lines);
  return blocks.flatMap((block): Block[] => {
    if (block === parts[0]) return [{ ...block, ...union(parts), type: 'title', lines }];
    return parts.includes(block) ? [] : [block];
  });
}
