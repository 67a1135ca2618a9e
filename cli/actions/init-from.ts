import { basename, extname } from 'node:path';
import { canonicalUri } from '../../core/document/source.ts';
import { localEngine } from '../../core/engine/local-engine.ts';
import { modelEngine } from '../../core/engine/model-engine.ts';
import { scanSources } from '../../core/ingest/scan.ts';
import type { ChatModel } from '../../core/llm/chat.ts';
import { directModels } from '../../core/llm/direct.ts';
import { openAiChat } from '../../core/llm/openai-chat.ts';
import { passwordsFromEnv } from '../../core/parse/passwords.ts';
import { createParser } from '../../core/parse/pool.ts';
import { toName } from '../../core/suggest/names.ts';
import { suggestionToYaml } from '../../core/suggest/pipeline-text.ts';
import { readSample, type SampleDocument } from '../../core/suggest/sample.ts';
import { type Suggestion, suggestPipeline } from '../../core/suggest/suggest.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { DEFAULT_OUT } from '../options.ts';
import { count, note, print } from '../output.ts';

const DEFAULT_SAMPLE = 20;

function chatWith(name: string): ChatModel {
  const { optionsFor, retry } = directModels({}, {});
  const chat = openAiChat(optionsFor(name));
  return { name, ask: (question) => retry(() => chat.ask(question)) };
}

/** After its only type, or else the first source. `contracts` is the bundled pipeline's, whose rows must not mix with these. */
function pipelineName({ types: [type, second] }: Suggestion, [source = '']: string[]): string {
  const uri = canonicalUri(source);
  const plural = type && !second ? type.name.replace(/(?<!s)$/, 's') : undefined;
  const name = plural ?? (toName(basename(uri, extname(uri))) || 'documents');
  return name === 'contracts' ? 'my_contracts' : name;
}

async function sampleOf(sources: string[], size: number): Promise<SampleDocument[]> {
  const { files, problems } = await scanSources(sources, [DEFAULT_OUT]);
  const warn = (message: string): void => note(`warning: left out of the sample: ${message}`);
  for (const problem of problems) warn(problem);
  if (files.length > 0) note(`Reading up to ${count(size, 'document')} from ${count(files.length, 'file')}.`);
  const parser = createParser();
  return readSample(files, { size, parser, passwords: passwordsFromEnv(), warn }).finally(() => parser.close());
}

/** The text of a pipeline for the documents in these sources. */
export async function pipelineFrom(
  sources: string[],
  flags: { sample: number | undefined; model: string | undefined },
): Promise<string> {
  const model = flags.model === undefined ? undefined : chatWith(flags.model);
  const sample = await sampleOf(sources, flags.sample ?? DEFAULT_SAMPLE);
  if (sample.length === 0) {
    const message = `no document with text was found in ${sources.join(', ')}; name another source, or start from --template NAME`;
    throw new GoldleafError('settings', 'init_refused', message);
  }
  const suggestion = await suggestPipeline(sample, {
    engine: model ? modelEngine(model, localEngine) : localEngine,
    model,
  });
  for (const { name, documents, fields } of suggestion.types)
    print(
      `${name} (${count(documents, 'document')}): ${fields.map((field) => field.name).join(', ') || 'no fields found'}`,
    );
  const left = suggestion.types.reduce((rest, { documents }) => rest - documents, suggestion.documents);
  if (left > 0) print(`None of these types: ${count(left, 'document')}`);
  return suggestionToYaml(pipelineName(suggestion, sources), suggestion);
}
