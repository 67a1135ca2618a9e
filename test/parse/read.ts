import { afterAll } from 'vitest';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import type { ParseRequest } from '../../core/parse/parser.ts';
import { createParser } from '../../core/parse/pool.ts';
import { type ParseSettings, parseOptionsSchema } from '../../core/pipeline/parse-options.ts';

/** A real parser for one test file. Its threads run the built code. */
export function useParser(threads = 1) {
  const parser = createParser({ threads });
  afterAll(() => parser.close());
  return async (
    bytes: Uint8Array | Promise<Uint8Array>,
    options: Partial<ParseSettings> = {},
    more: Partial<ParseRequest> = {},
  ) => parser.parse({ bytes: await bytes, fileName: 'lease.pdf', options: parseOptionsSchema.parse(options), ...more });
}

export const texts = ({ elements }: ParsedDocument) => elements.flatMap(({ text }) => text || []);

export const outline = ({ elements }: ParsedDocument) => elements.map(({ type, text }) => [type, text]);

export const wordsOf = (document: ParsedDocument) => texts(document).join(' ').split(/\s+/).filter(Boolean);
