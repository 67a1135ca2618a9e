// What layout can be tuned by. An em is the size of the text in question, and a share is a fraction of 1.

export const LINE = {
  /** Runs closer than this are parts of one word. */
  wordGapEm: 0.12,
  /** Words closer than this are parts of one phrase. */
  phraseGapEm: 1,
  /** In letter-spaced text: the widest usual gap, and how much wider than the usual one a gap in a word may be. */
  maxLetterGapEm: 1.1,
  letterGapGrowth: 1.3,
  letterGapSlackEm: 0.05,
  /** A footnote's mark is smaller than this share of its line, and raised by this much. */
  markSizeShare: 0.85,
  markRiseEm: 0.2,
};

export const CENTS = {
  maxSizeShare: 0.85,
  minRiseEm: 0.1,
  maxGapEm: 0.35,
  /** In characters, with a decimal mark and a currency sign. */
  maxLength: 5,
  /** A number this many times the page's usual size is a price even with no currency. */
  priceTagSize: 1.3,
};

export const GUTTER = {
  /** LaTeX's is one em. */
  minEm: 0.75,
  /** Enough before text whose lines start at one edge. */
  minFlushEm: 0.25,
  /** How far apart, in points, the starts of such lines may be, and how many bands away they are looked for. */
  flushPt: 0.3,
  flushReach: 2,
  /** Larger type, in points, needs no wider gutter. */
  maxSize: 12,
  /** Below this width, and beside fewer lines, a gutter may be only wide spaces that fall below each other. */
  sureEm: 2,
  sureLines: 7,
  /** A gap within this share of the width from the left margin follows a clause's number or a label. */
  marginShare: 0.12,
};

export const COLUMNS = {
  maxDepth: 8,
  /** A full line of prose: its least width, its share of the column's width, and the share of it that is letters. */
  minProseEm: 10,
  fullLineShare: 0.75,
  letterShare: 0.6,
  /** The share of a column's lines that are full. */
  proseShare: 0.4,
  /** The left column is at least this share as wide as the right. */
  minWidthShare: 0.25,
  /** The right one of two plain blocks starts beyond this share of the width. */
  rightBlockShare: 0.4,
  /** Blank space that ends blocks: in general, where they are plainly separate, and within a signature block. */
  blockGapEm: 0.8,
  separateBlockGapEm: 2,
  signatureGapEm: 6,
  /** Blank space that detaches a line from columns, and from blocks that are plainly separate. */
  detachedEm: 0.6,
  separateDetachedEm: 1.2,
  /** A line with this many times more space above than below it heads what follows. */
  headingGapRatio: 1.2,
};

export const BLOCKS = {
  minLines: 3,
  /** Without a street, a block with a postcode is an address only up to this many lines. */
  maxAddressLines: 6,
  /** A longer table is a real one. */
  maxRows: 16,
  labelShare: 0.7,
  /** In running text: the share of lines that carry on a sentence, and the mean words in a line. */
  runOnShare: 0.3,
  minWords: 3,
  levelEm: 0.15,
  flushEm: 0.1,
  indentEm: 3,
  /** A gap that parts one block's line from the next block's. */
  gapEm: 1,
  /** A rule within this many points of a table's edge is its border. */
  borderPt: 3,
};

export const RECEIPT = {
  minRuns: 8,
  minPrices: 2,
  /** A price stands within this many characters of the end of its run. */
  priceLength: 12,
  /** The widest text and paper; a till prints up to 56 characters in a line. */
  maxWidthEm: 36,
  maxPaperEm: 42,
  /** The text's least height, over its width. */
  minAspect: 0.7,
  blockGapEm: 0.9,
  sizeChange: 0.3,
};

export const SPREAD = {
  /** The sheet's least width, over its height. */
  minAspect: 1.2,
  /** The blank margin on each side of the fold, and the width of a line of prose, as shares of one page's width. */
  minMarginShare: 0.03,
  proseWidthShare: 0.3,
  minProseLines: 3,
};

export const MARGINS = {
  /** The share of the page's height, at the top and at the bottom, where running lines stand. */
  share: 0.16,
  /** The highest page number that a document of any length is taken to have. */
  maxFirstPage: 99,
};
