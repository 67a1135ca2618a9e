import type { OpenFile } from './formats/format.ts';
import { formatOf } from './formats/index.ts';

/** For a page that is drawn. A parse converts its file beforehand, within the pipeline's own limit. */
const CONVERSION_SECONDS = 50;

/** `passwords` are tried in turn on a locked file. */
export async function openSource(bytes: Uint8Array, fileName: string, passwords: string[]): Promise<OpenFile> {
  const format = formatOf({ bytes, fileName });
  if ('open' in format) return format.open({ bytes, fileName }, passwords);
  const converted = await format.convert({ bytes, fileName }, { seconds: CONVERSION_SECONDS });
  return openSource(converted.bytes, converted.fileName, passwords);
}
