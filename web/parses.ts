import type { ParsedDocument } from '../core/document/parsed.ts';
import { findDocument } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import { asyncCache } from '../core/util/cache.ts';
import { Refusal } from './problems.ts';
import { type Evidence, evidenceOf } from './review/evidence.ts';
import type { Row } from './rows.ts';

const PARSES_KEPT = 8;

/** The stored parses of rows. Those last used stay in memory. */
export interface Parses {
  document(row: Row): Promise<ParsedDocument>;
  evidence(row: Row): Promise<Evidence>;
}

export function openParses(store: Store): Parses {
  const documents = asyncCache<ParsedDocument>(PARSES_KEPT);
  const evidences = asyncCache<Evidence>(PARSES_KEPT);

  const document = ({ entry: { parse }, record }: Row): Promise<ParsedDocument> =>
    documents(parse?.hash ?? '', async () => {
      const found = parse && (await findDocument(store, parse.hash));
      if (found) return found;
      const message = `the store has no parse of "${record.path}"; run "goldleaf reprocess --force parse"`;
      throw new Refusal(404, 'parse_missing', message);
    });

  return {
    document,
    evidence(row) {
      const { locale } = row.version.pipeline;
      return evidences(`${row.entry.parse?.hash} ${locale}`, async () => evidenceOf(await document(row), locale));
    },
  };
}
