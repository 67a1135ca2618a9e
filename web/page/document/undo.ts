import { post } from '../api.ts';
import { reviewerName } from '../reviewer.tsx';
import { say, sayFailure } from '../toasts.tsx';

/** What this tab has saved, latest last. Other people's changes are undone by their button, never by a key. */
const steps: { id: string; corrections: string[] }[] = [];

export function noteStep(id: string, corrections: string[]): void {
  if (corrections.length > 0) steps.push({ id, corrections });
}

export function dropFromSteps(correction: string): void {
  for (const step of steps) step.corrections = step.corrections.filter((other) => other !== correction);
}

/** Undoes the last step, or the last in one document. Gives the id of its document. */
export async function undoLast(within?: string): Promise<string | undefined> {
  const step = steps.findLast(({ id, corrections }) => corrections.length > 0 && (within ?? id) === id);
  if (!step) return void say('Nothing to undo');
  steps.splice(steps.indexOf(step), 1);
  const changes = step.corrections.map((correction) => ({ action: 'undo', correction }));
  await post(`documents/${step.id}/review`, { changes, by: reviewerName() }).then(() => say('Undone'), sayFailure);
  return step.id;
}
