import { getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { GoldleafError, messageOf } from '../../errors.ts';
import { pdfjsFolders } from './folders.ts';

/** Opens a PDF with the first password that fits. pdf.js takes `bytes` over: the caller cannot use them again. */
export async function openPdf(bytes: Uint8Array, fileName: string, passwords: string[]): Promise<PDFDocumentProxy> {
  const task = getDocument({ ...pdfjsFolders, data: bytes, isEvalSupported: false, verbosity: 0 });
  const untried = [...passwords];
  task.onPassword = (answer: (password: string | Error) => void): void => answer(untried.shift() ?? new Error());
  try {
    return await task.promise;
  } catch (error) {
    await task.destroy();
    if (error instanceof Error && error.name === 'PasswordException') {
      const cause = passwords.length > 0 ? 'does not open with the password given' : 'needs a password';
      throw new GoldleafError('input', 'pdf_encrypted', `"${fileName}" ${cause}; set GOLDLEAF_PDF_PASSWORD`);
    }
    throw new GoldleafError(
      'input',
      'pdf_damaged',
      `"${fileName}" is damaged or cut short (${messageOf(error)}); copy or export it again`,
    );
  }
}
