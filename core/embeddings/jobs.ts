import { loadEmbedder } from './local-embedder.ts';

export const embed = async ({ model, texts }: { model: string; texts: string[] }): Promise<Float32Array[]> =>
  (await loadEmbedder(model, { bulk: true })).embed(texts);
