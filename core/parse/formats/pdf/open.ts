import { readFile } from 'node:fs/promises';
import { GoldleafError, messageOf } from '../../../util/errors.ts';
import { pdfjsFolders } from './folders.ts';
import { core } from './internals.ts';
import type { CoreDocument } from './internals.types.ts';
import { capStreams } from './streams.ts';

capStreams();

/** Stands where pdf.js expects a viewer: it asks for its data files, and offers fonts and images to draw. */
export const viewerStub = {
  send(): void {},
  async sendWithPromise(_: string, file: { kind: keyof typeof pdfjsFolders; filename: string }): Promise<Uint8Array> {
    return new Uint8Array(await readFile(pdfjsFolders[file.kind] + file.filename));
  },
};

const isNamed = (error: unknown, name: string): boolean => error instanceof Error && error.name === name;

async function load(source: Uint8Array, password: string | undefined, recover: boolean): Promise<CoreDocument> {
  const { pdfDocument } = new core.LocalPdfManager({
    source,
    password,
    docId: 'd',
    handler: viewerStub,
    evaluatorOptions: {
      ...pdfjsFolders,
      cMapPacked: true,
      ignoreErrors: true,
      isEvalSupported: false,
      maxImageSize: -1,
      canvasMaxAreaInBytes: -1,
      // Spares the loading of stand-in fonts, which only drawing needs.
      useSystemFonts: true,
      useWasm: true,
    },
  });
  try {
    pdfDocument.checkHeader();
    pdfDocument.parseStartXRef();
    pdfDocument.parse(recover);
    await pdfDocument.checkFirstPage(recover);
    await pdfDocument.checkLastPage(recover);
    if (!(pdfDocument.numPages > 0)) throw new Error('it has no pages');
    return pdfDocument;
  } catch (error) {
    if (!recover && isNamed(error, 'XRefParseException')) return load(source, password, true);
    throw error;
  }
}

interface OpenPdf {
  document: CoreDocument;
  /** The one that fitted. */
  password: string | undefined;
}

/** pdf.js counts a stream's offsets from the start of the memory behind it, and expects `slice` to copy. */
function ownMemory(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset === 0 ? new Uint8Array(bytes.buffer, 0, bytes.length) : new Uint8Array(bytes);
}

export async function openPdf(bytes: Uint8Array, fileName: string, passwords: string[]): Promise<OpenPdf> {
  core.clearGlobalCaches();
  const source = ownMemory(bytes);
  for (const password of [undefined, ...passwords]) {
    try {
      return { document: await load(source, password, false), password };
    } catch (error) {
      if (isNamed(error, 'PasswordException')) continue;
      const cause = messageOf(error).replace(/\.$/, '');
      const message = /encryption method/.test(cause)
        ? `"${fileName}" is locked with a certificate or a rights-management service; save a copy without the lock`
        : `"${fileName}" is damaged or cut short (${cause}); copy or export it again`;
      throw new GoldleafError('input', /encryption method/.test(cause) ? 'pdf_encrypted' : 'pdf_damaged', message);
    }
  }
  const cause = passwords.length > 0 ? 'does not open with the password given' : 'needs a password';
  throw new GoldleafError('input', 'pdf_encrypted', `"${fileName}" ${cause}; set GOLDLEAF_PDF_PASSWORD`);
}
