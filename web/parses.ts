import type { ParsedDocument } from '../core/document/parsed.ts';
import { findDocument } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import { asyncCache } from '../core/util/cache.ts';
import { RequestError } from './problems.ts';
import { type DocumentText, documentTextOf } from './review/document-text.ts';
import type { AssessedRow } from './rows/row.ts';

const PARSES_KEPT = 8;

/** The stored parses of rows. Those last used stay in memory. */
export interface Parses {
  document(row: AssessedRow): Promise<ParsedDocument>;
  text(row: AssessedRow): Promise<DocumentText>;
}

export function openParses(store: Store): Parses {
  const documents = asyncCache<ParsedDocument>(PARSES_KEPT);
  const texts = asyncCache<DocumentText>(PARSES_KEPT);

  const document = ({ entry: { parse }, record }: AssessedRow): Promise<ParsedDocument> =>
    documents(parse?.hash ?? '', async () => {
      const found = parse && (await findDocument(store, parse.hash));
      if (found) return found;
      const message = `the store has no parse of "${record.path}"; run "goldleaf reprocess --force parse"`;
      throw new RequestError(404, 'parse_missing', message);
    });

  return {
    document,
    text(row) {
      const { locale } = row.version.pipeline;
      return texts(`${row.entry.parse?.hash} ${locale}`, async () => documentTextOf(await document(row), locale));
    },
  };
}
