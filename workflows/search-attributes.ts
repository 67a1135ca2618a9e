import type { DocumentRun } from '../activities/documents.types.ts';

type Name = 'GoldleafPipeline' | 'GoldleafType' | 'GoldleafStatus';

/** Keyword search attributes, or none where the cluster lacks them. */
export const keywords = (
  run: Pick<DocumentRun, 'searchAttributes'>,
  values: Partial<Record<Name, string | null>>,
): { key: { name: string; type: 'KEYWORD' }; value: string }[] =>
  Object.entries(run.searchAttributes ? values : {}).flatMap(([name, value]) =>
    value ? [{ key: { name, type: 'KEYWORD' as const }, value }] : [],
  );
