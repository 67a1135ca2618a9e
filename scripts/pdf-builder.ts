import { PDFDocument, StandardFonts } from 'pdf-lib';
import { divide, MARGIN, Sheet, type Span, type TextStyle } from './pdf/sheet.ts';
import { drawTable, type TableBlock } from './pdf/table.ts';

/** `marker` hangs to the left of the text, as a clause's number does. */
type Paragraph = TextStyle & { text: string; indent?: number; marker?: string };

/** A plain string is a wrapped paragraph, in which `\n` starts a new line. Text is limited to Windows-1252. */
export type Block =
  | string
  | Paragraph
  | TableBlock
  | { title: string }
  | { heading: string }
  | { columns: Block[][]; widths?: number[] }
  | { space: number }
  | { rule: true }
  | { pageBreak: true };

export interface PdfOptions {
  font?: keyof typeof FONTS;
  size?: number;
  /** Width and height in points; US Letter by default. */
  pageSize?: [number, number];
  /** Printed on every page, with `{page}` and `{pages}` filled in. */
  header?: string;
  footer?: string;
}

const FONTS = {
  helvetica: [StandardFonts.Helvetica, StandardFonts.HelveticaBold],
  times: [StandardFonts.TimesRoman, StandardFonts.TimesRomanBold],
  courier: [StandardFonts.Courier, StandardFonts.CourierBold],
} as const;
const BLOCK_GAP_EM = 0.8;
const MARKER_WIDTH_EM = 3;
const GUTTER = 24;

function drawParagraph(sheet: Sheet, paragraph: Paragraph, span: Span): void {
  const { text, marker, indent = 0 } = paragraph;
  const offset = indent + (marker ? MARKER_WIDTH_EM * sheet.fontSize : 0);
  const body = { left: span.left + offset, width: span.width - offset };
  const lineHeight = sheet.lineHeight(paragraph);
  for (const [index, line] of sheet.wrap(text, body.width, paragraph).entries()) {
    sheet.makeRoom(lineHeight);
    if (marker && index === 0) sheet.write(marker, { ...span, left: span.left + indent }, sheet.top, paragraph);
    sheet.write(line, body, sheet.top, paragraph);
    sheet.top += lineHeight;
  }
}

function drawColumns(sheet: Sheet, columns: Block[][], spans: Span[]): void {
  const start = { pageIndex: sheet.pageIndex, top: sheet.top };
  let end = start;
  for (const [index, span] of spans.entries()) {
    Object.assign(sheet, start);
    for (const block of columns[index] ?? []) draw(sheet, block, span);
    if ((sheet.pageIndex - end.pageIndex || sheet.top - end.top) > 0)
      end = { pageIndex: sheet.pageIndex, top: sheet.top };
  }
  Object.assign(sheet, end);
}

function draw(sheet: Sheet, block: Block, span: Span): void {
  const em = sheet.fontSize;
  if (typeof block === 'string') {
    draw(sheet, { text: block }, span);
  } else if ('title' in block) {
    draw(sheet, { text: block.title, bold: true, size: em + 5, align: 'center' }, span);
    sheet.top += em / 2;
  } else if ('heading' in block) {
    sheet.makeRoom(5 * em);
    sheet.top += em / 3;
    draw(sheet, { text: block.heading, bold: true, size: em + 1.5 }, span);
  } else if ('columns' in block) {
    sheet.makeRoom(9 * em);
    drawColumns(sheet, block.columns, divide(span, block.widths ?? block.columns.map(() => 1), GUTTER));
  } else if ('space' in block) {
    sheet.top += block.space;
  } else if ('pageBreak' in block) {
    sheet.breakPage();
  } else {
    if ('rule' in block) sheet.rule(span.left, sheet.top, span.left + span.width, sheet.top);
    else if ('table' in block) drawTable(sheet, block, span);
    else drawParagraph(sheet, block, span);
    sheet.top += em * BLOCK_GAP_EM * ('table' in block ? 1.5 : 1);
  }
}

/** Lays the blocks out on as many pages as they need. The same blocks always give the same bytes. */
export async function makePdf(blocks: Block[], options: PdfOptions = {}): Promise<Uint8Array> {
  const { font = 'helvetica', size = 10.5, pageSize = [612, 792], header, footer } = options;
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.addPage(pageSize);
  const [regular, bold] = FONTS[font];
  const fonts = { regular: pdf.embedStandardFont(regular), bold: pdf.embedStandardFont(bold) };
  const sheet = new Sheet(pdf, fonts, size, pageSize);
  const span = { left: MARGIN, width: pageSize[0] - 2 * MARGIN };
  for (const block of blocks) draw(sheet, block, span);

  const pages = pdf.getPageCount();
  const writeRunning = (template: string, top: number): void => {
    const text = template.replace('{page}', String(sheet.pageIndex + 1)).replace('{pages}', String(pages));
    sheet.write(text, span, top, { size: size - 2, align: 'center' });
  };
  for (sheet.pageIndex = 0; sheet.pageIndex < pages; sheet.pageIndex++) {
    if (header) writeRunning(header, MARGIN / 2);
    if (footer) writeRunning(footer, pageSize[1] - MARGIN * 0.6);
  }
  return pdf.save();
}
