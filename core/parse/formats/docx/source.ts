import { GoldleafError, messageOf } from '../../../util/errors.ts';
import { openBlocks } from '../flow/source.ts';
import type { InputFile, OpenFile } from '../format.ts';
import { damagedOfficeFile } from '../office/archive.ts';
import { readWordPackage } from './package.ts';
import { WordReader } from './reader.ts';

export async function openDocx(file: InputFile): Promise<OpenFile> {
  const main = await readWordPackage(file).catch((error: unknown) => {
    throw error instanceof GoldleafError
      ? error
      : damagedOfficeFile(file.fileName, messageOf(error).replace(/\.$/, ''));
  });
  const reader = new WordReader(main);
  return openBlocks(reader.readDocument(), reader.failure);
}
