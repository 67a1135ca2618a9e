import { createRequire } from 'node:module';
import { dirname } from 'node:path';

export const PDFJS_ROOT = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

/** Without these, pdf.js drops CJK text and JPEG 2000 images, and reports no error. */
export const pdfjsFolders = {
  cMapUrl: `${PDFJS_ROOT}/cmaps/`,
  standardFontDataUrl: `${PDFJS_ROOT}/standard_fonts/`,
  wasmUrl: `${PDFJS_ROOT}/wasm/`,
};
