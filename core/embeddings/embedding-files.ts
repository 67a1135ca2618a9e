import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { download } from '../util/download.ts';
import { GoldleafError } from '../util/errors.ts';
import { cachePath } from '../util/paths.ts';

export const DEFAULT_EMBEDDING_MODEL = 'Xenova/all-MiniLM-L6-v2';

const FILES = { tokenizer: 'tokenizer.json', config: 'tokenizer_config.json', weights: 'onnx/model.onnx' } as const;
export type ModelFiles = Record<keyof typeof FILES, string>;

const DEFAULT_MODEL_SHA256: Record<string, string> = {
  [FILES.tokenizer]: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
  [FILES.config]: '9261e7d79b44c8195c1cada2b453e55b00aeb81e907a6664974b4d7776172ab3',
  [FILES.weights]: '759c3cd2b7fe7e93933ad23c4c9181b7396442a2ed746ec7c1d46192c469c46e',
};

const HUB_NAME = /^\w[\w.-]*\/\w[\w.-]*$/;

const filesIn = (folder: string): ModelFiles => ({
  tokenizer: join(folder, FILES.tokenizer),
  config: join(folder, FILES.config),
  weights: join(folder, FILES.weights),
});

function folderFiles(folder: string): ModelFiles {
  const files = filesIn(folder);
  const flat = join(folder, 'model.onnx');
  if (!existsSync(files.weights) && existsSync(flat)) files.weights = flat;
  const missing = Object.values(files).find((path) => !existsSync(path));
  if (missing === undefined) return files;
  const needed = Object.values(FILES).join(', ');
  const message = `"${missing}" is missing; name a Hugging Face model as owner/name, or a folder that holds ${needed}`;
  throw new GoldleafError('settings', 'embedding_model_missing', message);
}

async function hubFiles(model: string): Promise<ModelFiles> {
  const folder = cachePath('models', model);
  const endpoint = (process.env.HF_ENDPOINT || 'https://huggingface.co').replace(/\/+$/, '');
  for (const file of Object.values(FILES)) {
    const path = join(folder, file);
    await download({
      url: `${endpoint}/${model}/resolve/main/${file}`,
      path,
      sha256: model === DEFAULT_EMBEDDING_MODEL ? DEFAULT_MODEL_SHA256[file] : undefined,
      what: 'the embedding model',
      remedy: `check the model's name and the network (HTTPS_PROXY), set HF_ENDPOINT to a mirror, or copy the file to "${path}"`,
    });
  }
  return filesIn(folder);
}

/** The files of a model named as a folder, or as `owner/name` on Hugging Face, which is downloaded once. */
export async function modelFiles(model: string): Promise<ModelFiles> {
  const onHub = !isAbsolute(model) && HUB_NAME.test(model) && !existsSync(join(model, FILES.tokenizer));
  return onHub || model === DEFAULT_EMBEDDING_MODEL ? hubFiles(model) : folderFiles(resolve(model));
}
