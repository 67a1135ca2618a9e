import { randomUUID } from 'node:crypto';
import type { FieldCorrection } from '../../core/catalog/corrections.ts';
import type { Entry } from '../../core/catalog/entry.ts';
import type { FieldResult, JsonValue } from '../../core/document/results.ts';
import { fileNameOf } from '../../core/document/source.ts';
import type { PipelineVersion } from '../../core/pipeline/fingerprints.ts';
import { sha256 } from '../../core/util/hash.ts';

type Values = Record<string, JsonValue>;

export const results = (values: Values): Record<string, FieldResult> =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      { value, text: null, confidence: 1, source: 'local', citations: [] },
    ]),
  );

let lastTime = 0;

/** Later at each call, unless a test has set the clock back. */
function nextTime(): number {
  const now = Date.now();
  lastTime = lastTime >= now && lastTime < now + 1000 ? lastTime + 1 : now;
  return lastTime;
}

/** The catalog's entry for a document that is up to date and has these values. */
export const entryWith = (
  version: PipelineVersion,
  uri: string,
  type: string,
  values: Values,
  at = nextTime(),
): Entry => ({
  source: { uri, size: 1, stamp: `${at}`, observedAt: at },
  pipeline: version.hash,
  plannedAt: at,
  recordedAt: at,
  workflow: { id: 'w', runId: 'r' },
  sha256: sha256(uri + JSON.stringify(values)),
  parse: { id: version.parseId, hash: 'h', pages: 1, unreadPages: [], warnings: [] },
  classify: { id: version.classifyId(fileNameOf(uri)), type, confidence: 1, source: 'local', warnings: [] },
  extract: { id: version.extractId(type) ?? '', fields: results(values), warnings: [] },
});

export const correction = ({ sha256 = '' }: Entry, field: string, value: JsonValue): FieldCorrection => ({
  ...{ id: randomUUID(), at: nextTime(), sha256, kind: 'field', field, value },
  ...{ text: null, citations: [], replaced: null },
});
