import { z } from 'zod';
import type { Extraction } from '../document/results.ts';
import { localEngine } from '../engine/local-engine.ts';
import type { Budget } from '../llm/admission.ts';
import type { Engine } from '../pipeline/engine.ts';
import { pipelineSchema } from '../pipeline/schema.ts';
import { extractTask } from '../pipeline/tasks.ts';
import { checked, engineOptions, wrongUse } from './options.ts';
import { toDocument } from './parse.ts';

const optionsSchema = z.strictObject({
  ...engineOptions,
  fields: pipelineSchema.shape.fields,
  locale: pipelineSchema.shape.locale,
  password: z.string().optional(),
});

async function engineWith(name: string, budget: Budget): Promise<Engine> {
  const [{ modelEngine }, { directModels }, { openAiChat }] = await Promise.all([
    import('../engine/model-engine.ts'),
    import('../llm/direct.ts'),
    import('../llm/openai-chat.ts'),
  ]);
  const { optionsFor, retry } = directModels({}, budget);
  const chat = openAiChat(optionsFor(name));
  return modelEngine({ name, ask: (question) => retry(() => chat.ask(question)) }, localEngine);
}

export async function extractFields(source: unknown, givenOptions: unknown): Promise<Extraction> {
  const { fields, locale, engine, model, instructions, password, maxTokens } = checked(
    'extract',
    'options',
    optionsSchema,
    givenOptions,
  );
  if (Object.keys(fields).length === 0)
    throw wrongUse('extract', 'give options.fields, such as { total: { type: "money" } }');
  if (engine && engine !== 'local' && model === undefined)
    throw wrongUse('extract', `the ${engine} engine needs options.model`);
  const task = extractTask(
    pipelineSchema.parse({ name: 'library', engine, model, locale, fields, extract: { instructions } }),
    null,
  );
  const extractor = task.model === undefined ? localEngine : await engineWith(task.model, { maxTokens });
  const document = await toDocument(source, password);
  const extraction = await extractor.extract(document, task);
  const place = (name: string): number => Object.keys(fields).indexOf(name);
  return {
    fields: Object.fromEntries(Object.entries(extraction.fields).sort(([a], [b]) => place(a) - place(b))),
    warnings: [...document.warnings, ...extraction.warnings],
  };
}
