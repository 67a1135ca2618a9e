import { z } from 'zod';
import { canonicalUri } from '../document/source.ts';
import { listDeployments } from '../pipeline/deployment.ts';
import { getCached, putJson } from '../store/json.ts';
import type { Store } from '../store/store.ts';
import { codeOf } from '../util/errors.ts';
import { fingerprint } from '../util/hash.ts';
import { slug } from '../util/slug.ts';
import { goldTables } from './gold.ts';

// Pipelines may share an output folder. The store records which of them wrote each table there, and a table's name stays
// with that pipeline until its files are deleted.

export const RECORDS_TABLE = 'documents';
const TABLE_FILE = /^([^/]+)\.(?:csv|parquet|jsonl|xlsx)$/;
const PIPELINE_NAME_BYTES = 40;

const claimsSchema = z.array(z.tuple([z.string(), z.string()]));

const claimsKey = (place: string): string => `outputs/folders/${fingerprint(place)}.json.gz`;

/** Release 0.1.0 recorded only the folder that each pipeline last wrote to. */
async function claimsOfDeployments(store: Store, place: string): Promise<[table: string, pipeline: string][]> {
  return (await listDeployments(store)).flatMap(({ pipeline, out }) =>
    out === place
      ? [RECORDS_TABLE, ...goldTables(pipeline).map(({ name }) => name)].map((name): [string, string] => [
          name,
          pipeline.name,
        ])
      : [],
  );
}

interface ClaimedTables {
  /** What this pipeline's table is called in the folder: `NAME`, or `NAME.PIPELINE` where another has that name. */
  nameOf(table: string): string;
  /** The files of this pipeline's other tables there. */
  otherFiles: string[];
}

export async function claimTables(
  store: Store,
  destination: Store,
  pipelineName: string,
  tables: string[],
): Promise<ClaimedTables> {
  const place = canonicalUri(destination.location);
  const files = (await destination.list('', { shallow: true })).map(({ key }) => ({
    key,
    table: TABLE_FILE.exec(key)?.[1] ?? '',
  }));
  const present = new Set(files.map(({ table }) => table));
  const stored = await getCached(store, claimsKey(place), claimsSchema);
  const isOurs = ([, pipeline]: [string, string]): boolean => pipeline === pipelineName;
  // Where two pipelines have a claim, the later one in this list holds, which is the other's.
  const known =
    stored ?? (await claimsOfDeployments(store, place)).sort((a, b) => Number(isOurs(b)) - Number(isOurs(a)));
  const claims = new Map(known.filter(([table]) => present.has(table)));

  const suffixed = (table: string): string => `${table}.${slug(pipelineName, PIPELINE_NAME_BYTES)}`;
  const names = new Map(
    tables.map((table) => [table, (claims.get(table) ?? pipelineName) === pipelineName ? table : suffixed(table)]),
  );
  for (const name of names.values()) claims.set(name, pipelineName);
  if (fingerprint([...claims].sort()) !== fingerprint(stored?.toSorted() ?? [])) {
    await putJson(store, claimsKey(place), [...claims]).catch((error: unknown) => {
      // A store that may only be read can still be exported.
      if (codeOf(error) !== 'store_refused') throw error;
    });
  }
  const current = new Set(names.values());
  return {
    nameOf: (table) => names.get(table) ?? table,
    otherFiles: files
      .filter(({ table }) => claims.get(table) === pipelineName && !current.has(table))
      .map(({ key }) => key),
  };
}
