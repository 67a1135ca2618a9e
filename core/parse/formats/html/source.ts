import { isUtf8 } from 'node:buffer';
import { decodeText } from '../../../util/text-encoding.ts';
import { openBlocks, refuseLongText } from '../flow/source.ts';
import type { InputFile, OpenFile } from '../format.ts';
import { htmlToBlocks } from './blocks.ts';

/** The encoding that a page declares is believed only if its bytes are not UTF-8: saving often changes it. */
export function decodeHtml(bytes: Uint8Array, charset?: string): string {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString('latin1');
  const declared = charset ?? /(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1];
  if (!declared || /^utf/i.test(declared) || (isUtf8(bytes) && !/2022/.test(declared))) return decodeText(bytes);
  try {
    const decoder = new TextDecoder(declared);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return decodeText(bytes);
  }
}

export function openHtml({ bytes, fileName }: InputFile): OpenFile {
  refuseLongText(bytes.length, fileName);
  return openBlocks(htmlToBlocks(decodeHtml(bytes)));
}
