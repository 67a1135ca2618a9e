import { randomUUID } from 'node:crypto';
import { fileNameOf } from '../../core/document/source.ts';
import { sha256 } from '../../core/util/hash.ts';

export const results = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      { value, text: null, confidence: 1, source: 'local', citations: [] },
    ]),
  );

let lastTime = 0;
const nextTime = () => (lastTime = Math.max(lastTime + 1, Date.now()));

/** The catalog's entry for a document that is up to date and has these values. */
export const entryWith = (version, uri, type, values, at = nextTime()) => ({
  source: { uri, size: 1, stamp: `${at}`, observedAt: at },
  pipeline: version.hash,
  plannedAt: at,
  recordedAt: at,
  workflow: { id: 'w', runId: 'r' },
  sha256: sha256(uri + JSON.stringify(values)),
  parse: { id: version.parseId, hash: 'h', pages: 1, unreadPages: [], warnings: [] },
  classify: { id: version.classifyId(fileNameOf(uri)), type, confidence: 1, source: 'local', warnings: [] },
  extract: { id: version.extractId(type), fields: results(values), warnings: [] },
});

export const correction = (entry, field, value) => ({
  ...{ id: randomUUID(), at: nextTime(), sha256: entry.sha256, kind: 'field', field, value },
  ...{ text: null, citations: [], replaced: null },
});
