import { type Confusion, countConfusion } from '../report/confusion.ts';
import { compareText } from '../util/hash.ts';
import { type Check, UNCLASSIFIED } from './checks.ts';

export interface Tally {
  checked: number;
  right: number;
  /** Null when nothing was checked. */
  accuracy: number | null;
  /** What the accuracy has gained since the previous pipeline version, on the checks that both have. */
  change?: number;
}

/** `wasRight` is set where the previous pipeline version has a result for the same file. */
export type ComparedCheck = Check & { wasRight?: boolean };

export interface Scores {
  overall: Tally;
  type: Tally;
  fields: Tally;
  byType: { type: string | null; documents: number; classification: Tally; fields: Tally }[];
  /** For a list, `f1` gives credit for each item. */
  byField: (Tally & { field: string; f1?: number })[];
  byTypeAndField: (Tally & { type: string | null; field: string })[];
  confusion: Confusion;
  /** `confidence` is the mean of those from `from` up to `to`. */
  calibration: (Tally & { from: number; to: number; confidence: number })[];
}

const CONFIDENCE_EDGES = [0, 0.5, 0.7, 0.8, 0.9, 1];
/** Stands in the confusion matrix for a document that failed or was never processed. */
const NO_RESULT = '(no result)';

const sum = <T>(items: T[], value: (item: T) => number): number => items.reduce((all, item) => all + value(item), 0);

function tally(checks: ComparedCheck[]): Tally {
  const right = sum(checks, (check) => Number(check.right));
  const compared = checks.filter(({ wasRight }) => wasRight !== undefined);
  const gained = sum(compared, (check) => Number(check.right) - Number(check.wasRight));
  return {
    checked: checks.length,
    right,
    accuracy: checks.length === 0 ? null : right / checks.length,
    change: compared.length === 0 ? undefined : gained / compared.length,
  };
}

/** In order of key, with null last. */
function groupBy<Key extends string | null>(checks: Check[], keyOf: (check: Check) => Key): [Key, Check[]][] {
  const groups = new Map<Key, Check[]>();
  for (const check of checks) {
    const group = groups.get(keyOf(check)) ?? [];
    groups.set(keyOf(check), group);
    group.push(check);
  }
  return [...groups].sort(([a], [b]) => (a === null ? 1 : b === null ? -1 : compareText(a, b)));
}

function itemF1(checks: Check[]): number | undefined {
  const overlaps = checks.flatMap(({ items }) => items ?? []);
  const items = sum(overlaps, ({ given, wanted }) => given + wanted);
  return items === 0 ? undefined : (2 * sum(overlaps, ({ right }) => right)) / items;
}

function calibrationOf(checks: Check[]): Scores['calibration'] {
  return CONFIDENCE_EDGES.slice(1).flatMap((to, i) => {
    const from = CONFIDENCE_EDGES[i] ?? 0;
    const inside = checks.filter(({ confidence: c }) => c !== null && c >= from && (c < to || to === 1));
    const { checked, right, accuracy } = tally(inside);
    const confidence = sum(inside, (check) => check.confidence ?? 0) / checked;
    return checked === 0 ? [] : [{ from, to, confidence, checked, right, accuracy }];
  });
}

export function scoresOf(checks: ComparedCheck[]): Scores {
  const ofType = (some: Check[]): Check[] => some.filter(({ field }) => field === null);
  const ofFields = (some: Check[]): Check[] => some.filter(({ field }) => field !== null);
  const perField = (some: Check[]): [string, Check[]][] => groupBy(ofFields(some), ({ field }) => field ?? '');
  const perType = groupBy(checks, ({ type }) => type);
  return {
    overall: tally(checks),
    type: tally(ofType(checks)),
    fields: tally(ofFields(checks)),
    byType: perType.map(([type, some]) => ({
      type,
      documents: new Set(some.map(({ path }) => path)).size,
      classification: tally(ofType(some)),
      fields: tally(ofFields(some)),
    })),
    byField: perField(checks).map(([field, some]) => ({ field, ...tally(some), f1: itemF1(some) })),
    byTypeAndField: perType.flatMap(([type, all]) =>
      perField(all).map(([field, some]) => ({ type, field, ...tally(some) })),
    ),
    confusion: countConfusion(
      ofType(checks).map(({ expected, actual, problem }) => ({
        truth: String(expected ?? UNCLASSIFIED),
        predicted: problem ? NO_RESULT : String(actual ?? UNCLASSIFIED),
      })),
    ),
    calibration: calibrationOf(checks),
  };
}
