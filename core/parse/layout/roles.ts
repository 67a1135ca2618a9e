import { isCentred, isMarginText, type LayoutBlock, sharesWidth, sizeOf, textOf } from './block.ts';
import { isAddress } from './side-by-side.ts';
import { markTitle } from './title.ts';
import { FOOTNOTE, HEADING, MARGINS } from './tolerances.ts';
import { divisionOf, isCapitals, isTitleCase, labelOf, markerOf, opensSignature, startsLowerCase } from './wording.ts';

const CAPTION =
  /^(?:figure|fig\.|table|chart|graph|diagram|abbildung|tabelle|tableau|tabla|figura|표|그림|图|図|表) ?[A-Z]?[\dIVX][\d.-]*/i;
const NOTE_MARK = /^(?:\d{1,3}\)?|[*∗†‡§¹²³]+|[([]\d{1,2}[)\]]) ?\S/;

/** The size that most of the document's characters have, apart from the small print at the foot of its pages. */
function bodySize(blocks: LayoutBlock[]): number {
  const counts = new Map<number, number>();
  for (const { lines, top, frame } of blocks) {
    if (top > (1 - MARGINS.share) * frame.height && counts.size > 0) continue;
    for (const { size, text } of lines)
      counts.set(Math.round(size * 2), (counts.get(Math.round(size * 2)) ?? 0) + text.length);
  }
  return ([...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0) / 2;
}

function isHeading(block: LayoutBlock, body: number, boldShare: number): boolean {
  const { lines } = block;
  const usesBold = boldShare > 0;
  if (lines.length > HEADING.maxLines || block.aside) return false;
  const text = textOf(block);
  if (text.length > HEADING.maxLength || !/\p{L}{2}/u.test(text) || /[,;]$|[_-]{3}|\/s\/|\.{4}|@/.test(text))
    return false;
  // An entry in a table of contents ends with its page.
  const [page, before] = lines.at(-1)?.runs.toReversed() ?? [];
  if (page && before && /^\d+$/.test(page.text) && page.left - before.right > HEADING.contentsGapEm * page.size)
    return false;
  if (/\d[.,]\d\d(?: ?\p{Sc})?$/u.test(text) && divisionOf(text) === undefined) return false;
  if (isAddress(lines) || (block.column.keepsLines && lines.length > 1)) return false;
  if (/^[•◦▪■●○]/.test(text)) return false;
  const isLarge = sizeOf(block) > (lines[0]?.bold || !usesBold ? HEADING.largeBoldSize : HEADING.largeSize) * body;
  if (isLarge) return !startsLowerCase(text) || sizeOf(block) > HEADING.hugeSize * body;
  const marker = markerOf(text) ?? divisionOf(text);
  const words = text.slice(marker?.length ?? 0).trim();
  if (
    sizeOf(block) < HEADING.minSize * body ||
    startsLowerCase(words) ||
    (marker === undefined ? /^[[(]/.test(text) : !/\w/.test(marker))
  )
    return false;
  if (marker === undefined && lines.some((line) => labelOf(line.text) !== undefined && !line.text.endsWith(':')))
    return false;
  const wordCount = words.split(' ').length;
  const isSentence =
    /\.$/.test(words) &&
    wordCount > (isTitleCase(words) && marker ? HEADING.maxNumberedWords : HEADING.maxSentenceWords);
  if (isSentence || /\p{Ll}{3}\. \p{Lu}/u.test(words)) return false;
  const centred = lines.every((line) => isCentred(line, block.column, line.size));
  if (lines.length > 2 && !centred) return false;
  if (boldShare < HEADING.maxBoldShare && lines.every((line) => line.bold)) return true;
  if (isCapitals(text))
    return (
      centred ||
      marker !== undefined ||
      (lines.length === 1 && wordCount <= HEADING.maxCapitalWords && !/\d/.test(text))
    );
  return (
    marker !== undefined &&
    wordCount <= HEADING.maxNumberedWords &&
    lines.length <= 2 &&
    (words === '' || (isTitleCase(words) && !/^\(/.test(marker)))
  );
}

const endsWithPage = (block: LayoutBlock | undefined): boolean => {
  const text = block?.lines.at(-1)?.text ?? '';
  return /\p{L}\W* \d{1,3}$/u.test(text.slice(-12)) && divisionOf(text) !== text;
};

/** One of several entries in a table of contents, however near its page stands to its words. */
const isListed = (block: LayoutBlock, neighbours: (LayoutBlock | undefined)[]): boolean =>
  endsWithPage(block) && neighbours.some(endsWithPage);

function isCaption(block: LayoutBlock, neighbours: (LayoutBlock | undefined)[]): boolean {
  const text = block.lines[0]?.text ?? '';
  const name = CAPTION.exec(text)?.[0];
  if (name === undefined) return false;
  const isBeside = neighbours.some((other) => other?.type === 'table' || other?.type === 'figure');
  const rest = text.slice(name.length).trim();
  return !startsLowerCase(rest) && (isBeside || name.endsWith('.') || /^[:–—|-]/.test(rest));
}

/** Small print with a mark, and below it in its column nothing but more small print. */
function isFootnote(block: LayoutBlock, later: LayoutBlock[], body: number): boolean {
  const isSmall = (other: LayoutBlock): boolean => sizeOf(other) < FOOTNOTE.maxSize * body;
  if (!isSmall(block) || block.top < block.frame.height / 2 || !NOTE_MARK.test(block.lines[0]?.text ?? ''))
    return false;
  const below = later.filter(
    (other) => other.frame === block.frame && other.top > block.top && sharesWidth(other, block),
  );
  return (
    /\p{L}{2}/u.test(textOf(block)) &&
    below.every((other) => isMarginText(other) || (other.type === 'text' && isSmall(other)))
  );
}

/** Tells titles, headings, captions and footnotes from plain text. */
export function assignRoles(blocks: LayoutBlock[]): LayoutBlock[] {
  const body = bodySize(blocks);
  const lines = blocks.flatMap((block) => block.lines);
  const boldShare = lines.filter((line) => line.bold).length / Math.max(lines.length, HEADING.minLinesForShare);
  for (const [i, block] of blocks.entries()) {
    if (block.type !== 'text') continue;
    const neighbours = [blocks[i - 1], blocks[i + 1]];
    if (isCaption(block, neighbours)) block.type = 'caption';
    else if (sizeOf(block) < body && isFootnote(block, blocks.slice(i + 1, i + FOOTNOTE.maxBlocksBelow), body))
      block.type = 'footnote';
    else if (
      isHeading(block, body, boldShare) &&
      !isListed(block, neighbours) &&
      !opensSignature(blocks[i + 1]?.lines[0]?.text ?? '')
    )
      block.type = 'section_header';
  }
  return markTitle(blocks, body);
}
