// The input formats. Each is loaded when it is first needed.
import { type DocumentKind, fileKindOf, isDocumentKind } from '../../document/file-kind.ts';
import { GoldleafError } from '../../util/errors.ts';
import type { ConversionLimits, InputFile, InputFormat } from './format.ts';
import type { ImageKind } from './image/source.ts';
import type { ConvertedKind } from './office/libreoffice.ts';

const image = (kind: ImageKind): InputFormat => ({
  open: async (file) => (await import('./image/source.ts')).openImage(file, kind),
});

const throughLibreOffice = (kind: ConvertedKind): InputFormat => ({
  convert: async (file, limits) => (await import('./office/libreoffice.ts')).convertOfficeFile(file, kind, limits),
});

const FORMATS: Record<DocumentKind, InputFormat> = {
  pdf: {
    open: async ({ bytes, fileName }, passwords) =>
      (await import('./pdf/source.ts')).openPdfSource(bytes, fileName, passwords),
  },
  png: image('png'),
  jpeg: image('jpeg'),
  tiff: image('tiff'),
  webp: image('webp'),
  heic: image('heic'),
  gif: image('gif'),
  bmp: image('bmp'),
  docx: { open: async (file) => (await import('./docx/source.ts')).openDocx(file) },
  text: { open: async (file) => (await import('./text.ts')).openText(file) },
  html: { open: async (file) => (await import('./html/source.ts')).openHtml(file) },
  eml: { open: async (file) => (await import('./mail.ts')).openEml(file) },
  msg: { open: async (file) => (await import('./mail.ts')).openMsg(file) },
  doc: throughLibreOffice('doc'),
  odt: throughLibreOffice('odt'),
  rtf: throughLibreOffice('rtf'),
  ppt: throughLibreOffice('ppt'),
  pptx: throughLibreOffice('pptx'),
  odp: throughLibreOffice('odp'),
  xls: throughLibreOffice('xls'),
  xlsx: throughLibreOffice('xlsx'),
  ods: throughLibreOffice('ods'),
};

const REFUSALS = {
  zip: 'is a zip archive; give it to "goldleaf run", which reads the documents in it',
  data: 'holds data or source code, and is not a document; to read it as text, end its name in .txt',
  unknown: 'is not a kind of file that can be read; save it as a PDF, PNG or JPEG',
};

/** Throws for a file that no format reads. */
export function formatOf({ bytes, fileName }: InputFile): InputFormat {
  const kind = fileKindOf(bytes, fileName);
  if (kind === 'empty') throw new GoldleafError('input', 'file_empty', `"${fileName}" is empty; copy it again`);
  const unsupported = (why: string): Error => new GoldleafError('input', 'file_unsupported', `"${fileName}" ${why}`);
  if (!isDocumentKind(kind)) throw unsupported(REFUSALS[kind]);
  // Most often a sign-in page, saved in place of the download.
  if (kind === 'html' && /\.pdf$/i.test(fileName))
    throw unsupported('is a web page; download the file again, or end its name in .html to read the page itself');
  return FORMATS[kind];
}

/** The file in a format that is read without another program. */
export async function toReadable(file: InputFile, limits: ConversionLimits): Promise<InputFile> {
  const format = formatOf(file);
  return 'convert' in format ? format.convert(file, limits) : file;
}
