import type { Element, ParsedDocument } from '../../core/document/parsed.ts';
import type { Classification, FieldResult } from '../../core/document/results.ts';
import { modelEngine } from '../../core/engine/model-engine.ts';
import type { PagePainter } from '../../core/extract/llm/page-images.ts';
import { allGates } from '../../core/llm/gate.ts';
import { openAiChat } from '../../core/llm/openai-chat.ts';
import type { LocalEngine } from '../../core/pipeline/engine.ts';
import { pipelineSchema } from '../../core/pipeline/schema.ts';
import { classifyTask, extractTask } from '../../core/pipeline/tasks.ts';
import { type ModelReply, type ModelRequest, startModelServer } from '../support/model-server.ts';

/** A document with one block on each page: a paragraph, or a table's rows. */
export function documentOf(...blocks: (string | string[][] | Pick<Element, 'type' | 'text'>)[]): ParsedDocument {
  const elements = blocks.map((block, i): Element => {
    const place = { page: i + 1, box: [72, 72, 540, 100] as Element['box'] };
    if (typeof block === 'string') return { type: 'text', text: block, ...place };
    if (!Array.isArray(block)) return { ...block, ...place };
    return { type: 'table', text: block.map((row) => row.join('\t')).join('\n'), rows: block, ...place };
  });
  return { pages: [], errors: [], warnings: [], elements };
}

export const boilerplate = (clauses: number) =>
  Array.from(
    { length: clauses },
    (_, i) =>
      `Neither side waives any right merely by failing to insist on it, and every notice under clause ${i + 1} must be in writing, signed by an officer and sent by courier to the registered office of the recipient.`,
  );

interface Setup {
  pipeline?: object;
  painter?: PagePainter;
  /** What the local engine says. Left out, it knows nothing. */
  localType?: Pick<Classification, 'type' | 'confidence'>;
  localFields?: Record<string, Pick<FieldResult, 'value' | 'confidence'>>;
}

/** The model engine over real HTTP, with a local engine whose answers are given so that confidences can be compared. */
export async function engineWith(script: (request: ModelRequest) => ModelReply, setup: Setup = {}) {
  const server = await startModelServer(script);
  const model = openAiChat({ name: 'm', endpoint: server.endpoint, settings: {}, gate: allGates() });
  const nothing = { value: null, text: null, confidence: 0, source: 'local' as const, citations: [] };
  const local: LocalEngine = {
    rankTypes: async (_document, _name, { types }) => Object.keys(types).toReversed(),
    classify: async () => ({ type: null, confidence: 0, source: 'local', warnings: [], ...setup.localType }),
    extract: async (_document, { fields }) => ({
      fields: Object.fromEntries(
        Object.keys(fields).map((name) => [name, { ...nothing, ...setup.localFields?.[name] }]),
      ),
      warnings: [],
    }),
  };
  const engine = modelEngine(model, local, setup.painter);
  const pipelineOf = (more: object) => pipelineSchema.parse({ name: 'test', model: 'm', ...setup.pipeline, ...more });
  return {
    server,
    engine,
    extract: (document: ParsedDocument, fields: object) =>
      engine.extract(document, extractTask(pipelineOf({ fields }), null)),
    classify: (document: ParsedDocument, types: object) =>
      engine.classify(document, 'scan 7.pdf', classifyTask(pipelineOf({ types }))),
  };
}
