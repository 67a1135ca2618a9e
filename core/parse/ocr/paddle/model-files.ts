import { existsSync, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { download } from '../../../util/download.ts';
import { GoldleafError } from '../../../util/errors.ts';
import { cachePath } from '../../../util/paths.ts';

const DEFAULT_MODEL = 'PaddlePaddle/PP-OCRv6_small';
const HUB_NAME = /^\w[\w.-]*\/\w[\w.-]*$/;

/** PaddlePaddle publishes a model as two repositories, NAME_det_onnx and NAME_rec_onnx. */
const HUB_FILES = [
  {
    part: 'det',
    file: 'inference.onnx',
    revision: '28fe5895c24fd108c19eb3e8479f4ab385fbfc62',
    sha256: 'd73e0058b7a8086bbd57f3d10b8bcd4ff95363f67e06e2762b5e814fe9c9410e',
  },
  {
    part: 'rec',
    file: 'inference.onnx',
    revision: 'b8f84f0b80c529de40b4fbb3544b84fa7233a513',
    sha256: '5435fd747c9e0efe15a96d0b378d5bd157e9492ed8fd80edf08f30d02fa24634',
  },
  {
    part: 'rec',
    file: 'inference.yml',
    revision: 'b8f84f0b80c529de40b4fbb3544b84fa7233a513',
    sha256: 'ab078671bb49f06228eadccd34f1bb501e157f7a047095ffb943ba81512c77d1',
  },
];

async function hubFiles(model: string): Promise<string[]> {
  const endpoint = (process.env.HF_ENDPOINT || 'https://huggingface.co').replace(/\/+$/, '');
  const isPinned = model === DEFAULT_MODEL;
  const paths: string[] = [];
  for (const { part, file, revision, sha256 } of HUB_FILES) {
    const repository = `${model.replace(/_(det|rec)(_onnx)?$/, '')}_${part}_onnx`;
    const path = cachePath('models', repository, file);
    await download({
      url: `${endpoint}/${repository}/resolve/${isPinned ? revision : 'main'}/${file}`,
      path,
      sha256: isPinned ? sha256 : undefined,
      what: 'the OCR model',
      remedy:
        'check parse.ocr_model and the network (HTTPS_PROXY), set HF_ENDPOINT to a mirror, or set parse.ocr_model to a folder that holds the model',
    });
    paths.push(path);
  }
  return paths;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function folderFiles(folder: string): string[] {
  const refuse = (cause: string): never => {
    const remedy = `set parse.ocr_model to a folder that holds one *det*.onnx and one *rec*.onnx, or to a name on Hugging Face such as ${DEFAULT_MODEL}`;
    throw new GoldleafError('settings', 'ocr_model_missing', `"${folder}" ${cause}; ${remedy}`);
  };
  if (!isFolder(folder)) refuse('is not a folder');
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const models = ['det', 'rec'].map((part) => {
    const found = names.filter((name) => new RegExp(`${part}.*\\.onnx$`, 'i').test(name));
    return found.length === 1 ? (found[0] ?? '') : refuse(`holds ${found.length} files named *${part}*.onnx`);
  });
  const alphabet = [/rec.*\.ya?ml$/i, /^inference\.ya?ml$/i, /(dict|keys).*\.txt$/i]
    .flatMap((pattern) => names.filter((name) => pattern.test(name)))
    .slice(0, 1);
  return [...models, ...alphabet].map((name) => join(folder, name));
}

/** The detector, the recogniser and, where there is one, the file with the recogniser's alphabet. */
export async function findModelFiles(model = DEFAULT_MODEL): Promise<string[]> {
  return !isAbsolute(model) && HUB_NAME.test(model) && !isFolder(model) ? hubFiles(model) : folderFiles(resolve(model));
}
