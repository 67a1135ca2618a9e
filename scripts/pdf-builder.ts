import { PDFDocument, StandardFonts } from 'pdf-lib';
import { drawTable, type TableBlock } from './pdf/table.ts';
import { divide, MARGIN, type PdfTextStyle, PdfWriter, type TextColumn } from './pdf/writer.ts';

/** `marker` hangs to the left of the text, as a clause's number does. */
type Paragraph = PdfTextStyle & { text: string; indent?: number; marker?: string };

/** A plain string is a wrapped paragraph, in which `\n` starts a new line. Text is limited to Windows-1252. */
export type PdfBlock =
  | string
  | Paragraph
  | TableBlock
  | { title: string }
  | { heading: string }
  | { columns: PdfBlock[][]; widths?: number[] }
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

function drawParagraph(writer: PdfWriter, paragraph: Paragraph, span: TextColumn): void {
  const { text, marker, indent = 0 } = paragraph;
  const offset = indent + (marker ? MARKER_WIDTH_EM * writer.fontSize : 0);
  const body = { left: span.left + offset, width: span.width - offset };
  const lineHeight = writer.lineHeight(paragraph);
  for (const [index, line] of writer.wrap(text, body.width, paragraph).entries()) {
    writer.makeRoom(lineHeight);
    if (marker && index === 0) writer.write(marker, { ...span, left: span.left + indent }, writer.top, paragraph);
    writer.write(line, body, writer.top, paragraph);
    writer.top += lineHeight;
  }
}

function drawColumns(writer: PdfWriter, columns: PdfBlock[][], spans: TextColumn[]): void {
  const start = { pageIndex: writer.pageIndex, top: writer.top };
  let end = start;
  for (const [index, span] of spans.entries()) {
    Object.assign(writer, start);
    for (const block of columns[index] ?? []) draw(writer, block, span);
    if ((writer.pageIndex - end.pageIndex || writer.top - end.top) > 0)
      end = { pageIndex: writer.pageIndex, top: writer.top };
  }
  Object.assign(writer, end);
}

function draw(writer: PdfWriter, block: PdfBlock, span: TextColumn): void {
  const em = writer.fontSize;
  if (typeof block === 'string') {
    draw(writer, { text: block }, span);
  } else if ('title' in block) {
    draw(writer, { text: block.title, bold: true, size: em + 5, align: 'center' }, span);
    writer.top += em / 2;
  } else if ('heading' in block) {
    writer.makeRoom(5 * em);
    writer.top += em / 3;
    draw(writer, { text: block.heading, bold: true, size: em + 1.5 }, span);
  } else if ('columns' in block) {
    writer.makeRoom(9 * em);
    drawColumns(writer, block.columns, divide(span, block.widths ?? block.columns.map(() => 1), GUTTER));
  } else if ('space' in block) {
    writer.top += block.space;
  } else if ('pageBreak' in block) {
    writer.breakPage();
  } else {
    if ('rule' in block) writer.rule(span.left, writer.top, span.left + span.width, writer.top);
    else if ('table' in block) drawTable(writer, block, span);
    else drawParagraph(writer, block, span);
    writer.top += em * BLOCK_GAP_EM * ('table' in block ? 1.5 : 1);
  }
}

/** Lays the blocks out on as many pages as they need. The same blocks always give the same bytes. */
export async function makePdf(blocks: PdfBlock[], options: PdfOptions = {}): Promise<Uint8Array> {
  const { font = 'helvetica', size = 10.5, pageSize = [612, 792], header, footer } = options;
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.addPage(pageSize);
  const [regular, bold] = FONTS[font];
  const fonts = { regular: pdf.embedStandardFont(regular), bold: pdf.embedStandardFont(bold) };
  const writer = new PdfWriter(pdf, fonts, size, pageSize);
  const span = { left: MARGIN, width: pageSize[0] - 2 * MARGIN };
  for (const block of blocks) draw(writer, block, span);

  const pages = pdf.getPageCount();
  const writeRunning = (template: string, top: number): void => {
    const text = template.replace('{page}', String(writer.pageIndex + 1)).replace('{pages}', String(pages));
    writer.write(text, span, top, { size: size - 2, align: 'center' });
  };
  for (writer.pageIndex = 0; writer.pageIndex < pages; writer.pageIndex++) {
    if (header) writeRunning(header, MARGIN / 2);
    if (footer) writeRunning(footer, pageSize[1] - MARGIN * 0.6);
  }
  return pdf.save();
}
