import type { RowAnswer } from '../core/classify/rows/verdict.ts';
import { columns, count } from './output.ts';

const LABELS_SHOWN = 10;
const FAILURES_SHOWN = 5;
const UNSURE_BELOW = 0.5;

export interface RowTally {
  counts: { total: number; labelled: number; unlabelled: number; failed: number };
  add(answer: RowAnswer, line: number): void;
  /** The commonest labels, the first failures and the counts, as paragraphs. */
  describe(): string[];
}

export function rowTally(): RowTally {
  const counts = { total: 0, labelled: 0, unlabelled: 0, failed: 0 };
  const byLabel = new Map<string, number>();
  const failures = new Map<string, number>();
  let unsure = 0;
  return {
    counts,
    add({ label, confidence, error }, line) {
      counts.total++;
      counts[error !== null ? 'failed' : label === null ? 'unlabelled' : 'labelled']++;
      for (const name of [label ?? []].flat()) byLabel.set(name, (byLabel.get(name) ?? 0) + 1);
      if (label !== null && (confidence ?? 0) < UNSURE_BELOW) unsure++;
      if (error !== null && failures.size < FAILURES_SHOWN && !failures.has(error)) failures.set(error, line);
    },
    describe() {
      const commonest = [...byLabel].sort(([, a], [, b]) => b - a).slice(0, LABELS_SHOWN);
      const lines = commonest.map(([label, rows]) => [label, rows.toLocaleString('en-US')]);
      if (byLabel.size > LABELS_SHOWN) lines.push([`and ${count(byLabel.size - LABELS_SHOWN, 'more label')}`]);
      const whole = (n: number): string => n.toLocaleString('en-US');
      const doubt = unsure > 0 ? ` (${whole(unsure)} with a confidence under ${UNSURE_BELOW})` : '';
      return [
        lines.length > 0 ? columns(lines, 60) : '',
        [...failures].map(([error, line]) => `  line ${line}: ${error}`).join('\n'),
        `${count(counts.total, 'row')}: ${whole(counts.labelled)} labelled${doubt}, ${whole(counts.unlabelled)} without a label, ${whole(counts.failed)} failed`,
      ].filter(Boolean);
    },
  };
}
