// A document that has no pages of its own, such as a Word file or a mail. Sizes and distances are in points.

export interface TextStyle {
  size: number;
  bold: boolean;
  struck: boolean;
  monospace: boolean;
}

export const BODY_STYLE: TextStyle = { size: 11, bold: false, struck: false, monospace: false };

export interface StyledText {
  /** Spaces, tabs and line breaks are kept as they are. */
  text: string;
  style: TextStyle;
  /** It stands for the page's number, or for the number of pages. */
  field?: 'page' | 'pages' | undefined;
}

export interface TabStop {
  position: number;
  align: 'left' | 'centre' | 'right';
}

export interface ParagraphBlock {
  type: 'paragraph';
  parts: StyledText[];
  align?: TabStop['align'] | undefined;
  indent?: number;
  tabStops?: TabStop[];
  /** No space follows it, as with a line of an address. */
  tight?: boolean;
}

export interface CellBlock {
  blocks: Block[];
  columnSpan: number;
}

export interface PictureBlock {
  type: 'picture';
  bytes: Uint8Array;
  width: number;
  height: number;
  /** As its header states them. */
  pixels: number;
}

export interface PageMargins {
  header: Block[];
  footer: Block[];
}

export type Block =
  | ParagraphBlock
  | PictureBlock
  | { type: 'table'; rows: CellBlock[][] }
  | { type: 'page_break' }
  /** What stands above and below the text on the next page to begin, and on those after it. */
  | { type: 'margins'; first: PageMargins; rest: PageMargins };
