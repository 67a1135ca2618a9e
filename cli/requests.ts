import { canonicalUri } from '../core/document/source.ts';
import { scanSources } from '../core/ingest/scan.ts';
import { type Pipeline, UNCLASSIFIED } from '../core/pipeline/schema.ts';
import { type Request, storedFilter } from '../core/plan/select.ts';
import type { Store } from '../core/store/store.ts';
import { GoldleafError } from '../core/util/errors.ts';
import type { StoredFlags } from './options.ts';
import { EXIT_FAILURES, note } from './output.ts';

/** The stored documents that `--failed`, `--type` and `--force` ask for. */
export function storedRequest({ failed, type, force }: StoredFlags, pipeline: Pipeline): Request {
  const types = [...Object.keys(pipeline.types), UNCLASSIFIED];
  if (type !== undefined && !types.includes(type)) {
    const message = `the pipeline ${pipeline.name} has no type "${type}"; give one of ${types.slice(0, 50).join(', ')}`;
    throw new GoldleafError('settings', 'type_unknown', message);
  }
  return { stored: storedFilter({ failed, type }), retryFailed: true, retryPartial: failed, payAgain: true, force };
}

/** The documents in these sources. A part that cannot be read is reported, and stops nothing else. */
export async function sourcesRequest(sources: string[], store: Store, outs: string[]): Promise<Request> {
  const { files, problems } = await scanSources(sources, [store.location, ...outs]);
  for (const problem of problems) note(`error: source_unreadable: ${problem}`);
  if (problems.length > 0) process.exitCode = EXIT_FAILURES;
  if (files.length === 0) note(`No files were found in ${sources.join(', ')}.`);
  return { files, places: sources.map(canonicalUri), retryFailed: true };
}
