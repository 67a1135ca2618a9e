import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const root = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

/** Without these, pdf.js drops CJK text and JPEG 2000 images, and reports no error. */
export const pdfjsFolders = {
  cMapUrl: `${root}/cmaps/`,
  standardFontDataUrl: `${root}/standard_fonts/`,
  wasmUrl: `${root}/wasm/`,
};
