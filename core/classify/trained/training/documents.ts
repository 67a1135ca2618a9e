import { readCatalog } from '../../../catalog/catalog.ts';
import { reviewKey } from '../../../catalog/corrections.ts';
import { readHistory } from '../../../catalog/history.ts';
import { reviewOf } from '../../../catalog/reader.ts';
import { displayPath, fileNameOf } from '../../../document/source.ts';
import { type Pipeline, UNCLASSIFIED } from '../../../pipeline/schema.ts';
import { findDocument } from '../../../store/stages.ts';
import type { Store } from '../../../store/store.ts';
import { mapLimited } from '../../../util/concurrency.ts';
import { GoldleafError } from '../../../util/errors.ts';
import { documentToText } from '../document-text.ts';
import type { Example } from './examples.ts';

const PARALLEL_READS = 8;

interface DocumentExamples {
  rows: Example[];
  /** How many of them have a reviewer's label; the others have a model's. */
  reviewed: number;
  /** Labelled documents whose parse is no longer in the store. */
  unreadable: string[];
}

/**
 * One example for each current document that a reviewer or a model has given a type. A model's label counts even after
 * another engine has replaced it, since it was paid for; the local engine's own guesses never count.
 */
export async function documentExamples(store: Store, { name, types }: Pipeline): Promise<DocumentExamples> {
  const catalog = await readCatalog(store, name);
  const isKnown = (type: string | null | undefined): type is string | null =>
    type === null || (type !== undefined && Object.hasOwn(types, type));
  const byModel = new Map<string, string | null>();
  for (const { sha256 = '', part, classify } of await readHistory(store, name))
    if (classify?.source === 'llm' && isKnown(classify.type)) byModel.set(reviewKey({ sha256, part }), classify.type);

  const found: DocumentExamples = { rows: [], reviewed: 0, unreadable: [] };
  const entries = new Map([...catalog.entries.values()].flatMap((one) => (one.parse ? [[one.parse.hash, one]] : [])));
  await mapLimited([...entries], PARALLEL_READS, async ([parseHash, { sha256 = '', part, source }]) => {
    const reviewed = reviewOf(catalog, { sha256, part })?.type?.type;
    const type = isKnown(reviewed) ? reviewed : byModel.get(reviewKey({ sha256, part }));
    if (type === undefined) return;
    const where = displayPath(source.uri);
    const document = await findDocument(store, parseHash);
    if (!document) return void found.unreadable.push(where);
    found.rows.push({ text: documentToText(document, fileNameOf(source.uri)), label: type ?? UNCLASSIFIED, where });
    if (isKnown(reviewed)) found.reviewed++;
  });
  if (found.rows.length > 0) return found;
  const message = `no document of the pipeline ${name} has a type from a reviewer or a model; run it with --model NAME, or confirm types in "goldleaf serve"`;
  throw new GoldleafError('settings', 'too_few_rows', message);
}
