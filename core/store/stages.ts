import { z } from 'zod';
import { type ParsedDocument, parsedDocumentSchema } from '../document/parsed.ts';
import { type Classification, classificationSchema, type Extraction, extractionSchema } from '../document/results.ts';
import type { PageRange } from '../document/source.ts';
import { GoldleafError } from '../util/errors.ts';
import { sha256 } from '../util/hash.ts';
import { getCached, putJson } from './json.ts';
import { keys } from './keys.ts';
import type { Store } from './store.ts';

// Each stage's stored result. A read gives undefined for one that is missing or damaged.

/** What is known of a parse without reading its elements. */
const parseSummarySchema = parsedDocumentSchema
  .pick({ errors: true, warnings: true })
  .extend({ hash: z.string(), pages: z.int(), laterStarts: z.array(z.int()).optional() });
export type ParseSummary = z.infer<typeof parseSummarySchema>;

export async function findBronze(store: Store, hash: string): Promise<Uint8Array | undefined> {
  const bytes = await store.get(keys.bronze(hash));
  return bytes && sha256(bytes) === hash ? bytes : undefined;
}

export async function readBronze(store: Store, hash: string, fileName: string): Promise<Uint8Array> {
  const bytes = await findBronze(store, hash);
  if (bytes) return bytes;
  const message = `the stored copy of "${fileName}" (${keys.bronze(hash)}) is damaged or missing; run the original file again`;
  throw new GoldleafError('input', 'bronze_damaged', message);
}

/** A part's parse is stored beside its file's, under this in place of the parse's id. */
export const partParseId = (fileParseHash: string, { first, last }: PageRange): string =>
  `${fileParseHash}-${first}-${last}`;

export const findParseSummary = (store: Store, hash: string, parseId: string): Promise<ParseSummary | undefined> =>
  getCached(store, keys.parseSummary(hash, parseId), parseSummarySchema);

export const findDocument = (store: Store, parseHash: string): Promise<ParsedDocument | undefined> =>
  getCached(store, keys.document(parseHash), parsedDocumentSchema);

export async function storeParse(
  store: Store,
  hash: string,
  parseId: string,
  document: ParsedDocument,
  laterStarts: number[] = [],
): Promise<ParseSummary> {
  const { errors, warnings, pages } = document;
  const summary = {
    hash: sha256(JSON.stringify(document)).slice(0, 32),
    pages: pages.length,
    errors,
    warnings,
    ...(laterStarts.length > 0 && { laterStarts }),
  };
  await putJson(store, keys.document(summary.hash), document);
  await putJson(store, keys.parseSummary(hash, parseId), summary);
  return summary;
}

export const findClassification = (store: Store, parseHash: string, id: string): Promise<Classification | undefined> =>
  getCached(store, keys.classification(parseHash, id), classificationSchema);

export const findExtraction = (store: Store, parseHash: string, id: string): Promise<Extraction | undefined> =>
  getCached(store, keys.extraction(parseHash, id), extractionSchema);
