import { cancelDocuments } from '../client/cancel-documents.ts';
import { forgetRows } from '../client/forget.ts';
import { rowKey, uriOfKey } from '../core/catalog/entry.ts';
import { displayPath } from '../core/document/source.ts';
import { localEngine } from '../core/engine/local-engine.ts';
import { forgetLearned } from '../core/learn/forget.ts';
import type { ForgetResult } from './api/answers.ts';
import type { AppContext } from './context.ts';

/** Erases a file with its parts and members, as `goldleaf forget` does. The service then tells the outputs. */
export async function forgetFile({ service, uploads }: AppContext, uri: string): Promise<ForgetResult> {
  const { store, temporal } = service.runtime;
  const { pipeline } = service.version();
  const keys = [uri];
  for await (const entry of (await service.reader()).inside(uri)) keys.push(rowKey(entry));
  const uris = [...new Set(keys.map(uriOfKey))];

  const shared = await forgetRows(store, pipeline.name, keys, () =>
    cancelDocuments(temporal, store.id, pipeline.name, uris),
  );
  uploads.drop(uri);
  const learned = await forgetLearned(store, pipeline, localEngine);
  await service.refreshVersion();
  await service.rewriteTables();
  await store.deleteOldVersions();
  service.changed();
  return { forgotten: uris.map(displayPath), shared, learned };
}
