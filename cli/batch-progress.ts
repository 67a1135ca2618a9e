import type { BatchProgress } from '../activities/batches.types.ts';
import { STAGES } from '../core/document/results.ts';
import type { Progress } from './progress.ts';

/** Past this many documents, only the bar or an occasional count is shown. */
const MAX_LISTED = 50;

/** A listener that shows each finished document once, and the stages' counts. */
export function showBatch(display: Progress): (progress: BatchProgress) => void {
  let shown = 0;
  return ({ total, done, failed, stages, recent }) => {
    if (total <= MAX_LISTED && done > shown) {
      for (const { name, status, type, problem } of recent.slice(shown - done)) {
        const result = status === 'ok' ? type : status === 'partial' && type ? `${type}, partial` : status;
        display.line(`  ${name} → ${result}${problem ? `: ${problem.code}: ${problem.message}` : ''}`);
      }
    }
    shown = Math.max(shown, done);
    const counts = STAGES.map((stage) => `${stage} ${stages[stage].computed + stages[stage].reused}`);
    display.update(done, total, [...counts, ...(failed > 0 ? [`${failed} failed`] : [])].join(' · '));
  };
}
