import type { Stage } from '../core/document/results.ts';
import { fileNameOf } from '../core/document/source.ts';
import { GoldleafError } from '../core/util/errors.ts';

/** Sends the workflow back to check and rebuild the earlier stages. */
export function resultLost(stage: Stage, uri: string): GoldleafError {
  const message = `the stored ${stage} result of "${fileNameOf(uri)}" keeps getting lost; check the store`;
  return new GoldleafError('input', 'result_lost', message);
}
