import { packagePath } from '../../core/util/paths.ts';
import { jsonLines, type project } from '../support/project.ts';

export const RELEASES = packagePath('test/fixtures/releases');

/** All that a user can get out of the project's store without computing anything. */
export async function readStore({ json, read, records }: ReturnType<typeof project>) {
  await json(['export', '--out', 'read']);
  await json(['export', '--out', 'versions', '--all-versions']);
  for (const layer of ['bronze', 'silver'])
    await json(['export', '--out', 'read', '--layer', layer, '--format', 'jsonl']);
  const { store: _, ...status } = await json(['status']);
  return {
    records: records('read'),
    versions: records('versions'),
    table: read('read/gold_lease.csv'),
    bronze: jsonLines(read('read/bronze.jsonl')).map(({ stored_at: _, ...row }) => row),
    silver: jsonLines(read('read/silver.jsonl')),
    status,
    classifier: await json(['models', 'show', 'topics@1']),
  };
}
