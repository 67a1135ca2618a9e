import { type Request, storedFilter } from '../core/batch/select.ts';
import { GoldleafError } from '../core/errors.ts';
import { type Pipeline, UNCLASSIFIED } from '../core/pipeline/schema.ts';
import type { StoredFlags } from './commands/reprocess.ts';

/** The stored documents that `--failed`, `--type` and `--force` ask for. */
export function storedRequest({ failed, type, force }: StoredFlags, pipeline: Pipeline): Request {
  const types = [...Object.keys(pipeline.types), UNCLASSIFIED];
  if (type !== undefined && !types.includes(type)) {
    const message = `the pipeline ${pipeline.name} has no type "${type}"; give one of ${types.slice(0, 50).join(', ')}`;
    throw new GoldleafError('settings', 'type_unknown', message);
  }
  return { stored: storedFilter({ failed, type }), retryFailed: true, retryPartial: failed, force };
}
