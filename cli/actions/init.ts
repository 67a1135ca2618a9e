import { readFile, writeFile } from 'node:fs/promises';
import { BUNDLED_PIPELINE } from '../../core/pipeline/choose.ts';
import { codeOf, GoldleafError, messageOf } from '../../core/util/errors.ts';
import { packagePath } from '../../core/util/paths.ts';
import { print } from '../output.ts';

export interface InitFlags {
  pipeline: string;
}

/** The bundled pipeline under a guide to editing it, so that a run gives the same before and after `init`. */
export async function init({ pipeline }: InitFlags): Promise<void> {
  const parts = await Promise.all(
    [packagePath('assets/pipeline-guide.yaml'), BUNDLED_PIPELINE].map((path) => readFile(path)),
  );
  await writeFile(pipeline, Buffer.concat(parts), { flag: 'wx' }).catch((cause: unknown) => {
    const problem = codeOf(cause) === 'EEXIST' ? 'it exists already' : messageOf(cause);
    throw new GoldleafError(
      'settings',
      'init_refused',
      `cannot write "${pipeline}": ${problem}; name another with --pipeline`,
    );
  });
  print(`Wrote ${pipeline}. Edit its types and fields, then: goldleaf run FOLDER`);
}
