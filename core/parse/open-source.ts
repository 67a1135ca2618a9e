import type { OpenFile } from './formats/format.ts';
import { formatOf } from './formats/index.ts';

/** `passwords` are tried in turn on a locked file. */
export async function openSource(bytes: Uint8Array, fileName: string, passwords: string[]): Promise<OpenFile> {
  const format = formatOf(bytes, fileName);
  return format === 'pdf'
    ? (await import('./formats/pdf/source.ts')).openPdfSource(bytes, fileName, passwords)
    : (await import('./formats/image/source.ts')).openImageSource(bytes, fileName, format);
}
