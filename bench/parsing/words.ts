import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Letters and digits, two or more: a reference that was itself read by OCR has "0" for each bullet. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]{2,}/gu) ?? [];

/** The words of `expected` that `text` lacks. A word that stands there twice must be found twice. */
export function missingWords(expected: string[], text: string): string[] {
  const counts = new Map<string, number>();
  for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return expected.filter((word) => {
    const left = counts.get(word) ?? 0;
    counts.set(word, left - 1);
    return left <= 0;
  });
}

export async function pdftotext(path: string): Promise<string> {
  const args = ['-q', ...(path.endsWith('password-open.pdf') ? ['-upw', 'openpassword'] : []), path, '-'];
  return (await promisify(execFile)('pdftotext', args, { maxBuffer: 2 ** 28 })).stdout;
}
