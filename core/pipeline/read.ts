import { readFile } from 'node:fs/promises';
import { parse } from 'yaml';
import { type Pipeline, pipelineSchema } from './schema.ts';

export async function readPipeline(path: string): Promise<Pipeline> {
  return pipelineSchema.parse(parse(await readFile(path, 'utf8')));
}
