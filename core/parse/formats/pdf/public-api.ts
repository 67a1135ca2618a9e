// What goes through pdf.js's published interface: drawing, and the text of a page on which our own interpreter fails.
import type { Canvas } from '@napi-rs/canvas';
import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { toTenths } from '../../../document/spans.ts';
import { blankPage, type Layer } from '../../content.ts';
import { compose, frameOf, invert, type Matrix } from '../../frame.ts';
import type { PageReading, PageSource } from '../../source.ts';
import { whiteCanvas } from '../../white-canvas.ts';
import { pdfjsFolders } from './folders.ts';
import { RIGHT_TO_LEFT } from './glyph.ts';
import { withNativePush } from './internals.ts';

const { getDocument } = await withNativePush(() => import('pdfjs-dist/legacy/build/pdf.mjs'));

export type PublicPdf = Omit<PageSource, 'pageCount'>;

/** Text alone: no rules, figures, bold type or form fields. */
async function readText(page: PDFPageProxy): Promise<PageReading> {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const sheet = { number: page.pageNumber, width: toTenths(width), height: toTenths(height) };
  const layers = new Map<number, Layer>();
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const onSheet = compose(item.transform as Matrix, transform as Matrix);
    const degrees = (Math.round((Math.atan2(onSheet[1], onSheet[0]) * 180) / Math.PI) + 360) % 360;
    const layer = layers.get(degrees) ?? { frame: frameOf(sheet, degrees), runs: [] };
    layers.set(degrees, layer);
    const [, , , rise, left, baseline] = compose(onSheet, invert(layer.frame.toSheet));
    const size = Math.abs(rise);
    layer.runs.push({
      text: item.str.trim().replace(/\s+/g, ' '),
      left,
      top: baseline - 0.8 * size,
      right: left + item.width * page.userUnit,
      bottom: baseline + 0.2 * size,
      size,
      bold: false,
      monospace: false,
      rtl: RIGHT_TO_LEFT.test(item.str),
    });
  }
  const needsOcr = layers.size === 0 ? 'it has no text that can be read' : undefined;
  return { raw: { ...blankPage(sheet), layers: [...layers.values()] }, needsOcr, pixels: 0, failure: undefined };
}

async function drawPage(page: PDFPageProxy, scale: number, onLoss?: () => void): Promise<Canvas> {
  const viewport = page.getViewport({ scale });
  const canvas = whiteCanvas(viewport, 1);
  // pdf.js would enlarge a coarse scan into blocks, which OCR misreads.
  const context = canvas.getContext('2d');
  Object.defineProperty(context, 'imageSmoothingEnabled', { get: () => true, set() {} });
  context.imageSmoothingQuality = 'high';
  await page.render({ canvas: canvas as never, viewport }).promise;
  // pdf.js leaves out an image that it cannot decode, and keeps null in its place.
  if ([...page.objs].some(([, image]) => image === null)) onLoss?.();
  return canvas;
}

export async function openPublicPdf(bytes: Uint8Array, password: string | undefined): Promise<PublicPdf> {
  // pdf.js takes the buffer that it is given.
  const data = new Uint8Array(bytes);
  const pdf = await getDocument({ data, password, ...pdfjsFolders, isEvalSupported: false, verbosity: 0 }).promise;
  async function withPage<T>(number: number, use: (page: PDFPageProxy) => Promise<T>): Promise<T> {
    const page = await pdf.getPage(number);
    return use(page).finally(() => page.cleanup());
  }
  return {
    read: (number) => withPage(number, readText),
    draw: (number, scale, onLoss) => withPage(number, (page) => drawPage(page, scale, onLoss)),
    close: () => pdf.destroy(),
  };
}
