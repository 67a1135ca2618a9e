// PDFs written operator by operator, for what the sample builder cannot make.
import { PDFDocument, PDFName, type PDFRef } from 'pdf-lib';

type Dictionary = Record<string, unknown>;

interface RawPage {
  content: string | PDFRef;
  fonts?: Dictionary;
  objects?: Dictionary;
  /** Other kinds of resource, such as ExtGState. */
  resources?: Dictionary;
  entries?: Dictionary;
}

export const standardFont = (name: string, more: Dictionary = {}) => ({
  Type: 'Font',
  Subtype: 'Type1',
  BaseFont: name,
  Encoding: 'WinAnsiEncoding',
  ...more,
});

/** Prints a line with its baseline `top` points below the top of a Letter page. R is the regular font, B the bold. */
export const line = (text: string, left: number, top: number, size = 11, font = 'R') =>
  `BT /${font} ${size} Tf ${left} ${792 - top} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET\n`;

export const lines = (texts: string[], left: number, top: number, size = 11) =>
  texts.map((text, i) => line(text, left, top + i * 1.25 * size, size)).join('');

export async function rawPdf(pages: (string | RawPage)[] | ((pdf: PDFDocument) => (string | RawPage)[])) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context } = pdf;
  const [R, B] = ['Helvetica', 'Helvetica-Bold'].map((name) => context.register(context.obj(standardFont(name))));
  for (const given of typeof pages === 'function' ? pages(pdf) : pages) {
    const {
      content,
      fonts,
      objects = {},
      resources,
      entries,
    } = typeof given === 'string' ? ({ content: given } as RawPage) : given;
    const Contents = typeof content === 'string' ? stream(pdf, content) : content;
    const all = { Contents, Resources: { Font: { R, B, ...fonts }, XObject: objects, ...resources }, ...entries };
    const { node } = pdf.addPage([612, 792]);
    for (const [key, value] of Object.entries(all)) node.set(PDFName.of(key), context.obj(value as never));
  }
  return pdf.save({ useObjectStreams: false });
}

export const stream = ({ context }: PDFDocument, content: string | Uint8Array, entries: Dictionary = {}) =>
  context.register(context.stream(content, entries as never));

/** A font whose one-byte codes stand for other characters than they show. */
export function remappedFont(pdf: PDFDocument, characters: Record<string, string>) {
  const hex = (text: string, digits: number) =>
    [...text].map((letter) => letter.charCodeAt(0).toString(16).padStart(digits, '0')).join('');
  const pairs = Object.entries(characters).map(([code, text]) => `<${hex(code, 2)}> <${hex(text, 4)}>`);
  const map = `1 begincodespacerange <00> <ff> endcodespacerange ${pairs.length} beginbfchar ${pairs.join(' ')} endbfchar`;
  return pdf.context.register(pdf.context.obj(standardFont('Helvetica', { ToUnicode: stream(pdf, map) })));
}

/** A page that draws `content` 2^60 times, through forms that each draw the next one twice. */
export function endlessPage(pdf: PDFDocument, content: string): RawPage {
  const form = { Subtype: 'Form', BBox: [0, 0, 612, 792] };
  let Next = stream(pdf, content, form);
  for (let i = 0; i < 60; i++) Next = stream(pdf, '/Next Do /Next Do', { ...form, Resources: { XObject: { Next } } });
  return { content: '/Next Do', objects: { Next } };
}
