import { fileNameOf } from '../core/document/source.ts';
import type * as jobs from '../core/engine/unpack/jobs.ts';
import { isDocumentName } from '../core/ingest/names.ts';
import { readSource } from '../core/ingest/read.ts';
import { containerKindOf, INGEST_VERSION, skipReason } from '../core/ingest/triage.ts';
import { maxFileBytes } from '../core/pipeline/parse-options.ts';
import type { FoundDocument } from '../core/plan/select.ts';
import { keys } from '../core/store/keys.ts';
import { findBronze, readBronze } from '../core/store/stages.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { sha256 } from '../core/util/hash.ts';
import { computeJobs } from '../core/util/workers/compute.ts';
import { WorkerStopped } from '../core/util/workers/spawn.ts';
import { planChildren } from './children.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities, DocumentState } from './documents.types.ts';
import { activitySignal } from './edge.ts';
import type { RunLookups } from './run-lookups.ts';

const MAX_UNPACK_SECONDS = 1800;

const runJob = computeJobs<typeof jobs>('engine/unpack');

const skip = (reason: string): DocumentState => ({ kind: 'skipped', reason, ingestVersion: INGEST_VERSION });

export function bronzeActivities(
  { store, passwords }: Deps,
  lookups: RunLookups,
): Pick<DocumentActivities, 'ingest' | 'unpack'> {
  return {
    async ingest({ run, source, part, bronze, named, skipped, problem }) {
      const fileName = fileNameOf(source.uri);
      if (problem) throw new GoldleafError('input', problem.code, problem.message);
      if (skipped) return skip(skipped);
      const maxBytes = maxFileBytes((await lookups.versionFor(run)).pipeline.parse);
      const mustBeRead = named || bronze !== undefined || isDocumentName(fileName);
      if (!mustBeRead && source.size > maxBytes) return skip('it is larger than parse.max_file_mb');

      const { bytes, stamp } =
        bronze === undefined
          ? await readSource(source, maxBytes)
          : { bytes: await readBronze(store, bronze, fileName), stamp: source.stamp };
      const reason = mustBeRead ? undefined : skipReason(bytes, fileName);
      if (reason) return { ...skip(reason), stamp };

      // The containers nested in a file are unpacked with it.
      const mayHoldFiles = !part && source.container === undefined && containerKindOf(bytes, fileName) !== undefined;
      const file = { sha256: bronze ?? sha256(bytes), stamp, ingestVersion: INGEST_VERSION, mayHoldFiles };
      if (bronze !== undefined) return { ...file, computed: false };
      const key = keys.bronze(file.sha256);
      const keep = (): Promise<Uint8Array> => store.put(key, bytes).then(() => bytes);
      const { computed } = await lookups.findOrCompute('ingest', key, () => findBronze(store, file.sha256), keep);
      return { ...file, computed };
    },

    async unpack(job) {
      const { run, source } = job;
      const fileName = fileNameOf(source.uri);
      const limit = maxFileBytes((await lookups.versionFor(run)).pipeline.parse);
      const input = { storeLocation: store.location, sha256: job.sha256, fileName, maxFileBytes: limit, passwords };
      const limits = { signal: activitySignal(), seconds: MAX_UNPACK_SECONDS };
      const { members, notDocument } = await runJob('unpackStored', input, limits).catch((cause: unknown) => {
        if (!(cause instanceof WorkerStopped)) throw cause;
        const message = `unpacking "${fileName}" did not end (${cause.message}); unpack it yourself, and drop its documents`;
        throw new GoldleafError('input', 'container_damaged', message, { cause });
      });
      const found = members.map(({ suffix, size, sha256: bronze, skipped, problem }): FoundDocument => {
        const stamp = bronze ?? `${size} ${skipped ?? problem?.code}`;
        const member = { ...source, uri: source.uri + suffix, size, stamp, container: source.uri };
        return { source: member, bronze, skipped, problem };
      });
      const children = await planChildren(store, lookups, job, 'members', found);
      if (notDocument === undefined) return children;
      return notDocument === null
        ? { ...children, kind: 'container' }
        : { ...children, kind: 'skipped', reason: notDocument };
    },
  };
}
