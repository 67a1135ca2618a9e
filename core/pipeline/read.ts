import { readFile } from 'node:fs/promises';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit, type YAMLError } from 'yaml';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { decodeText } from '../util/text-encoding.ts';
import { explainIssue, type Mistake } from './mistakes.ts';
import { type Pipeline, pipelineSchema } from './schema.ts';

/** The type of every document in a pipeline that lists only fields. */
const ONLY_TYPE = 'document';
const MISTAKES_SHOWN = 10;
const QUOTE_REMEDY = 'check the indentation, and put quotes around a text that holds ": " or " #"';
const SYNTAX_REMEDIES: Record<string, string> = {
  DUPLICATE_KEY: 'remove or rename one of the two',
  TAB_AS_INDENT: 'indent with spaces',
  MULTIPLE_DOCS: 'keep one pipeline to a file',
};

/** Where the deepest key on the path that exists begins. */
function offsetOf(document: Document, path: PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const step of path) {
    if (!isMap(node)) break;
    const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
    if (!pair || !isScalar(pair.key)) break;
    offset = pair.key.range?.[0] ?? offset;
    node = pair.value;
  }
  return offset;
}

/** A key with nothing after it counts as not given; a type so written is one with no description. */
function withoutBlanks(value: unknown, path: string[] = []): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  const namesThings = ['types', 'fields', 'properties'].includes(path.at(-1) ?? '');
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, item]) => item !== null || namesThings)
      .map(([key, item]) => [key, withoutBlanks(item ?? {}, [...path, namesThings ? '*' : key])]),
  );
}

/** In `{ description: Fee, if any }` the words after the comma are a key. It must be reported, not dropped as blank. */
function markStrayKeys(document: Document): void {
  visit(document, {
    Map(_key, map) {
      if (!map.flow || !(map.has('description') || map.has('instructions'))) return;
      for (const pair of map.items) pair.value ??= document.createNode('');
    },
  });
}

function syntaxProblem({ code, message }: YAMLError): string {
  return `${code === 'MULTIPLE_DOCS' ? 'a second YAML document starts here' : message}; ${SYNTAX_REMEDIES[code] ?? QUOTE_REMEDY}`;
}

/** Checks a pipeline's text, YAML or JSON. `fileName` is for messages. */
export function parsePipeline(text: string, fileName: string): Pipeline {
  const lineCounter = new LineCounter();
  // Word processors and web pages leave no-break spaces and lone carriage returns behind.
  const plain = text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const document = parseDocument(plain, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number, problem: string): string => `${fileName}:${lineCounter.linePos(offset).line}: ${problem}`;
  const invalid = (lines: string[]): GoldleafError =>
    new GoldleafError('settings', 'pipeline_invalid', lines.slice(0, MISTAKES_SHOWN).join('\n'));

  const [syntaxError] = document.errors;
  if (syntaxError) throw invalid([at(syntaxError.pos[0], syntaxProblem(syntaxError))]);
  markStrayKeys(document);
  let value: unknown;
  try {
    value = withoutBlanks(document.toJS({ maxAliasCount: 10_000 }));
  } catch (error) {
    throw invalid([`${fileName}: ${messageOf(error)}; put quotes around a text that starts with "*"`]);
  }
  const result = pipelineSchema.safeParse(value, { reportInput: true });
  if (result.success) {
    const pipeline = result.data;
    if (Object.keys(pipeline.types).length > 0) return pipeline;
    if (Object.keys(pipeline.fields).length > 0) return { ...pipeline, types: { [ONLY_TYPE]: { fields: {} } } };
    throw invalid([at(offsetOf(document, ['types']), 'there is nothing to do; add "types", "fields" or both')]);
  }
  const describe = ({ path, problem }: Mistake): string =>
    at(offsetOf(document, path), path.length > 0 ? `${path.join('.')}: ${problem}` : problem);
  throw invalid(result.error.issues.flatMap(explainIssue).map(describe));
}

export async function readPipeline(path: string): Promise<Pipeline> {
  const bytes = await readFile(path).catch((cause: unknown) => {
    const reason = codeOf(cause) === 'ENOENT' ? 'it does not exist' : messageOf(cause);
    const message = `cannot read the pipeline file "${path}": ${reason}; check the path, or write one with "goldleaf init"`;
    throw new GoldleafError('settings', 'pipeline_unreadable', message, { cause });
  });
  return parsePipeline(decodeText(bytes), path);
}
