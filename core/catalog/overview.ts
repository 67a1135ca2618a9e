import type { DocumentRecord, Problem, Status } from '../document/results.ts';
import { displayPath } from '../document/source.ts';
import type { Entry } from './entry.ts';
import { OUT_OF_DATE } from './record.ts';
import { countStatus, noStatuses, type StatusCounts } from './tally.ts';

/** Warnings can differ without end, so only this many kinds are counted. */
const MAX_WARNING_GROUPS = 200;

export type Failure = Problem & { path: string; status: Status };

export interface SkippedFile {
  path: string;
  reason: string;
}

/** Warnings that differ only in their numbers and quoted words. `warning` and `path` are those of the first. */
export interface WarningGroup {
  warning: string;
  path: string;
  documents: number;
}

export interface Overview {
  documents: StatusCounts;
  /** How many documents have reached each layer. */
  layers: { bronze: number; silver: number; gold: number };
  /** The commonest first, as are the warnings. */
  types: Record<string, number>;
  needsReview: number;
  /** Rows whose file is gone from its source. */
  missing: number;
  /** Rows computed with an earlier version of the pipeline. */
  outOfDate: number;
  /** The failed and the partial documents. */
  failures: Failure[];
  skipped: SkippedFile[];
  warnings: WarningGroup[];
  /** Each check that fails, with the first document that fails it. */
  failedChecks: { check: string; path: string; documents: number }[];
}

/** Counts a catalog as it is read, one entry at a time. */
interface OverviewCounter {
  addRow(entry: Entry, record: DocumentRecord): void;
  addSkipped(entry: Entry): void;
  overview(): Overview;
}

export function overviewCounter(): OverviewCounter {
  const counts: Omit<Overview, 'types' | 'warnings' | 'failedChecks'> = {
    documents: noStatuses(),
    layers: { bronze: 0, silver: 0, gold: 0 },
    needsReview: 0,
    missing: 0,
    outOfDate: 0,
    failures: [],
    skipped: [],
  };
  const types = new Map<string, number>();
  const checks = new Map<string, Overview['failedChecks'][number]>();
  const groups = new Map<string, WarningGroup>();

  function addWarnings({ path, warnings }: DocumentRecord): void {
    const patterns = new Map(warnings.map((warning) => [warning.replace(/"[^"]*"|\d[\d,. ]*/g, '#'), warning]));
    for (const [pattern, warning] of patterns) {
      const group = groups.get(pattern);
      if (group) group.documents++;
      else if (warning !== OUT_OF_DATE && groups.size < MAX_WARNING_GROUPS)
        groups.set(pattern, { warning, path, documents: 1 });
    }
  }

  return {
    addRow(entry, record) {
      const { path, status, error, type, warnings } = record;
      countStatus(counts.documents, status);
      if (entry.sha256) counts.layers.bronze++;
      if (entry.classify) counts.layers.silver++;
      if (entry.extract) counts.layers.gold++;
      if (record.needs_review) counts.needsReview++;
      if (entry.source.missing) counts.missing++;
      if (warnings.includes(OUT_OF_DATE)) counts.outOfDate++;
      if (error) counts.failures.push({ path, status, ...error });
      if (type !== null && status !== 'failed') types.set(type, (types.get(type) ?? 0) + 1);
      for (const check of record.failed_checks ?? []) {
        const { documents = 0, path: first = path } = checks.get(check) ?? {};
        checks.set(check, { check, path: first, documents: documents + 1 });
      }
      if (warnings.length > 0) addWarnings(record);
    },
    addSkipped: ({ source, reason = '' }) => void counts.skipped.push({ path: displayPath(source.uri), reason }),
    overview: () => ({
      ...counts,
      types: Object.fromEntries([...types].sort(([, a], [, b]) => b - a)),
      failedChecks: [...checks.values()],
      warnings: [...groups.values()].sort((a, b) => b.documents - a.documents),
    }),
  };
}
