import type { ParsedDocument } from '../core/document/parsed.ts';
import type { Stage } from '../core/document/results.ts';
import { fileNameOf } from '../core/document/source.ts';
import { findDocument } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import { GoldleafError } from '../core/util/errors.ts';
import type { StageJob } from './documents.types.ts';

/** Sends the workflow back to check and rebuild the earlier stages. */
export function resultLost(stage: Stage, uri: string): GoldleafError {
  const message = `the stored ${stage} result of "${fileNameOf(uri)}" keeps getting lost; check the store`;
  return new GoldleafError('input', 'result_lost', message);
}

export async function readDocument(
  store: Store,
  job: Pick<StageJob, 'source'> & { parseHash: string },
): Promise<ParsedDocument> {
  const document = await findDocument(store, job.parseHash);
  if (!document) throw resultLost('parse', job.source.uri);
  return document;
}
