import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Layer, PageContent } from '../content.ts';
import { compose, frameOf, invert, type Matrix } from '../frame.ts';

const [ASCENT_EM, DESCENT_EM] = [0.8, 0.2];

export async function readPageText(page: PDFPageProxy): Promise<PageContent> {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const sheet = { number: page.pageNumber, width, height };
  const { items, styles } = await page.getTextContent();
  const layers = new Map<number, Layer>();
  for (const item of items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const shown = compose(item.transform as Matrix, transform as Matrix);
    const degrees = (Math.round((Math.atan2(shown[1], shown[0]) * 12) / Math.PI) * 15 + 360) % 360;
    const layer = layers.get(degrees) ?? { frame: frameOf(sheet, degrees), runs: [] };
    layers.set(degrees, layer);
    const [, , , d, left, baseline] = compose(shown, invert(layer.frame.toSheet));
    const size = Math.abs(d) || 1;
    layer.runs.push({
      text: item.str.trim(),
      left,
      right: left + item.width,
      top: baseline - ASCENT_EM * size,
      bottom: baseline + DESCENT_EM * size,
      size,
      bold: false,
      monospace: styles[item.fontName]?.fontFamily === 'monospace',
      rtl: item.dir === 'rtl',
    });
  }
  const length = ({ runs }: Layer): number => runs.reduce((sum, run) => sum + run.text.length, 0);
  const [main = { frame: frameOf(sheet, 0), runs: [] }, ...others] = [...layers.values()].sort(
    (a, b) => length(b) - length(a),
  );
  return { sheet, ocr: false, main, others };
}
