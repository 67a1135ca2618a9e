import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { type ParsedDocument, parsedDocumentSchema, publicElement } from '../document/parsed.ts';
import type { Parser } from '../parse/parser.ts';
import { createParser } from '../parse/pool.ts';
import { parseOptionsSchema } from '../pipeline/parse-options.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { checked } from './options.ts';
import type { Parsed, Source } from './types.ts';

/** The threads outlast a call by this much, so that a loop over files starts them once. */
const IDLE_MS = 200;

let parser: Parser | undefined;
let calls = 0;
let idleTimer: NodeJS.Timeout | undefined;

async function withParser<T>(work: (parser: Parser) => Promise<T>): Promise<T> {
  clearTimeout(idleTimer);
  parser ??= createParser();
  calls++;
  try {
    return await work(parser);
  } finally {
    if (--calls === 0) idleTimer = setTimeout(closeParser, IDLE_MS).unref();
  }
}

function closeParser(): void {
  void parser?.close();
  parser = undefined;
}

function readSource(path: string | URL): Promise<Uint8Array> {
  return readFile(path).catch((cause: unknown) => {
    const reason = codeOf(cause) === 'ENOENT' ? 'it does not exist' : messageOf(cause);
    throw new GoldleafError('input', 'file_unreadable', `cannot read "${path}": ${reason}; check the path`, { cause });
  });
}

const sourceSchema = z.union([z.string(), z.instanceof(URL), z.instanceof(Uint8Array)], 'give a path or bytes');

async function parseWhole(source: Source, password: string | undefined): Promise<ParsedDocument> {
  const request = {
    bytes: source instanceof Uint8Array ? source : await readSource(source),
    fileName: source instanceof Uint8Array ? 'the given bytes' : String(source),
    options: parseOptionsSchema.parse({}),
    passwords: password === undefined ? [] : [password],
  };
  return withParser((parser) => parser.parse(request));
}

/** A caller is not shown where each word is printed, but a later `extract` cites by it. */
const wholeParses = new WeakMap<object, ParsedDocument>();

export async function parseSource(source: unknown, options: unknown): Promise<Parsed> {
  const { password } = checked('parse', 'options', z.strictObject({ password: z.string().optional() }), options);
  const whole = await parseWhole(checked('parse', 'source', sourceSchema, source), password);
  const parsed = { ...whole, elements: whole.elements.map(publicElement) };
  wholeParses.set(parsed, whole);
  return parsed;
}

/** A file, or what `parse` gave for one. */
export async function toDocument(source: unknown, password: string | undefined): Promise<ParsedDocument> {
  if (typeof source !== 'object' || source === null || !('elements' in source)) {
    return parseWhole(checked('extract', 'source', sourceSchema, source), password);
  }
  const given = checked('extract', 'source', parsedDocumentSchema, { warnings: [], ...source });
  const known = new Map(wholeParses.get(source)?.elements.map((element) => [placeAndText(element), element.spans]));
  return {
    ...given,
    elements: given.elements.map((element) => ({ ...element, spans: known.get(placeAndText(element)) })),
  };
}

/** The caller may have dropped or edited elements. */
const placeAndText = ({ page, box, text }: Parsed['elements'][number]): string => `${page} ${box} ${text}`;
