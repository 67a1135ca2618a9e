import { someOf as firstFew, shorten, whole } from '../../../report/format.ts';
import type { Dropped, Plan } from '../record.ts';
import type { Conflict, Example } from './examples.ts';

const CONFLICTS_SHOWN = 3;
const SHOWN_LETTERS = 60;
const ROUGH_TEST_ROWS = 50;

const quoted = (text: string): string => JSON.stringify(shorten(text, SHOWN_LETTERS));

export const someOf = (names: string[]): string => firstFew(names.map(quoted));

const DROPPED_AS: [keyof Dropped, string][] = [
  ['empty', 'without a text or a label'],
  ['otherLabels', 'with other labels'],
  ['duplicates', 'duplicated'],
  ['conflicting', 'with conflicting labels'],
  ['inTest', 'also in the test table'],
];

/** Such as "3 duplicated, 2 with conflicting labels". */
export const describeDropped = (dropped: Dropped): string =>
  DROPPED_AS.flatMap(([key, reason]) => (dropped[key] > 0 ? `${whole(dropped[key])} ${reason}` : [])).join(', ');

/** Such as `"billing" (line 4), "login" (line 9)`. */
export const describeLabelsOf = ({ rows }: Conflict): string =>
  [...new Map(rows.map(({ label, where }) => [label, `${quoted(label)} (${where})`])).values()].join(', ');

function conflictWarning(conflicts: Conflict[]): string {
  const some = conflicts
    .slice(0, CONFLICTS_SHOWN)
    .map((conflict) => `${quoted(conflict.rows[0]?.text ?? '')} has ${describeLabelsOf(conflict)}`);
  return `texts with conflicting labels: ${whole(conflicts.length)}; each keeps its commonest label, or is dropped on a tie: ${some.join('; ')}`;
}

export function datasetWarnings(
  { labels }: Plan,
  test: Example[],
  conflicts: Conflict[],
  respelled: Map<string, string>,
  only: string[] = [],
): string[] {
  const known = new Set(labels.map(({ name }) => name));
  const tested = new Set(test.map(({ label }) => label));
  const about = (names: string[], problem: string): string | false =>
    names.length > 0 && `${problem}: ${someOf(names)}`;
  const lacking = (names: Iterable<string>, among: Set<string>): string[] =>
    [...names].filter((one) => !among.has(one));
  return [
    conflicts.length > 0 && conflictWarning(conflicts),
    about([...respelled.keys()], 'labels that differ from another only in capitals or spacing are merged with it'),
    about(lacking(only, known), 'no row has these labels, so the classifier will never give them'),
    about(lacking(tested, known), 'only test rows have these labels, and they count as wrong'),
    about(lacking(known, tested), 'no test row has these labels, so the metrics say little about them'),
    test.length < ROUGH_TEST_ROWS && `the metrics are rough, since the test rows are only ${test.length}`,
  ].filter((warning) => warning !== false);
}
