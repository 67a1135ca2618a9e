import { type PDFDocument, type PDFFont, type PDFPage, rgb } from 'pdf-lib';

export type Align = 'left' | 'center' | 'right';

export interface PdfTextStyle {
  bold?: boolean;
  size?: number;
  align?: Align;
}

/** A horizontal stretch of the page. */
export interface TextColumn {
  left: number;
  width: number;
}

export const MARGIN = 72;
const LEADING_EM = 1.25;

/** Pages with a cursor that moves down them. Distances are points from the top left. */
export class PdfWriter {
  pageIndex = 0;
  top = MARGIN;

  constructor(
    private readonly pdf: PDFDocument,
    private readonly fonts: { regular: PDFFont; bold: PDFFont },
    readonly fontSize: number,
    readonly pageSize: [number, number],
  ) {}

  get page(): PDFPage {
    while (this.pdf.getPageCount() <= this.pageIndex) this.pdf.addPage(this.pageSize);
    return this.pdf.getPage(this.pageIndex);
  }

  breakPage(): void {
    this.pageIndex += 1;
    this.top = MARGIN;
  }

  makeRoom(height: number): void {
    if (this.top + height > this.pageSize[1] - MARGIN) this.breakPage();
  }

  lineHeight(style: PdfTextStyle): number {
    return (style.size ?? this.fontSize) * LEADING_EM;
  }

  /** Summed by character, since pdf-lib measures with kerning but draws without it. */
  widthOf(text: string, style: PdfTextStyle): number {
    const font = style.bold ? this.fonts.bold : this.fonts.regular;
    return [...text].reduce((sum, char) => sum + font.widthOfTextAtSize(char, style.size ?? this.fontSize), 0);
  }

  wrap(text: string, width: number, style: PdfTextStyle): string[] {
    return text.split('\n').flatMap((paragraph) => {
      const lines: string[] = [];
      for (const word of paragraph.split(' ')) {
        const longer = `${lines.at(-1)} ${word}`;
        if (lines.length > 0 && this.widthOf(longer, style) <= width) lines[lines.length - 1] = longer;
        else lines.push(word);
      }
      return lines;
    });
  }

  write(line: string, span: TextColumn, top: number, style: PdfTextStyle): void {
    const size = style.size ?? this.fontSize;
    const slack = span.width - this.widthOf(line, style);
    const x = span.left + slack * { left: 0, center: 0.5, right: 1 }[style.align ?? 'left'];
    const font = style.bold ? this.fonts.bold : this.fonts.regular;
    this.page.drawText(line, { x, y: this.pageSize[1] - top - size * 0.9, size, font });
  }

  rule(left: number, top: number, right: number, bottom: number): void {
    const height = this.pageSize[1];
    this.page.drawLine({ start: { x: left, y: height - top }, end: { x: right, y: height - bottom }, thickness: 0.5 });
  }

  shade(span: TextColumn, top: number, height: number): void {
    const y = this.pageSize[1] - top - height;
    this.page.drawRectangle({ x: span.left, y, width: span.width, height, color: rgb(0.9, 0.92, 0.95) });
  }
}

/** Cuts a span into parts in proportion to `shares`. */
export function divide(span: TextColumn, shares: number[], gap: number): TextColumn[] {
  const unit = (span.width - gap * (shares.length - 1)) / shares.reduce((sum, share) => sum + share, 0);
  let left = span.left;
  return shares.map((share) => {
    const part = { left, width: share * unit };
    left += part.width + gap;
    return part;
  });
}
