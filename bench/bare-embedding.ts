// Usage: npx tsx bench/bare-embedding.ts TABLE COLUMN
// The floor for `classify` and `train`: it embeds a column with the same model and runtime, and does nothing else.
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { Tokenizer } from '@huggingface/tokenizers';
import { InferenceSession, Tensor } from 'onnxruntime-node';
import { DEFAULT_EMBEDDING_MODEL, modelFiles } from '../core/embeddings/embedding-files.ts';
import { readColumns } from '../core/tabular/read.ts';
import { chunked } from '../core/util/concurrency.ts';

const BATCH_TEXTS = 32;

const rows = await readColumns(process.argv[2] ?? '', { text: process.argv[3] ?? '' });
const files = await modelFiles(DEFAULT_EMBEDDING_MODEL);
const readJson = async (path: string): Promise<object> => JSON.parse(await readFile(path, 'utf8'));
const tokenizer = new Tokenizer(await readJson(files.tokenizer), await readJson(files.config));
const intraOpNumThreads = Number(process.env.GOLDLEAF_EMBED_THREADS ?? availableParallelism());
const session = await InferenceSession.create(files.weights, { intraOpNumThreads });

const started = performance.now();
const sequences = rows.map(({ text }): number[] => tokenizer.encode(text).ids).sort((a, b) => b.length - a.length);
for (const batch of chunked(sequences, BATCH_TEXTS)) {
  const width = batch[0]?.length ?? 0;
  const tensor = (valueFor: (id: number) => number): Tensor => {
    const values = new BigInt64Array(batch.length * width);
    for (const [row, ids] of batch.entries()) values.set(ids.map(valueFor).map(BigInt), row * width);
    return new Tensor('int64', values, [batch.length, width]);
  };
  await session.run({
    input_ids: tensor((id) => id),
    attention_mask: tensor(() => 1),
    token_type_ids: tensor(() => 0),
  });
}
// The loop alone, without starting the process and loading the model.
console.log((performance.now() - started) / 1000);
