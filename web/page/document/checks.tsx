import type { JSX } from 'preact';
import type { ReviewView } from '../../api/answers.ts';
import { Icon } from '../icon.tsx';
import { label } from '../words.ts';
import type { ReviewActions } from './use-review-actions.ts';

export function FailedChecks({ view, actions }: { view: ReviewView; actions: ReviewActions }): JSX.Element | null {
  if (view.failedChecks.length === 0) return null;
  return (
    <section class="checks" aria-label="Failed checks">
      {view.failedChecks.map(({ name, reason, fields }) => (
        <div key={name}>
          <h2>
            <Icon name="alert" /> Check failed: {label(name.replaceAll('.', ' '))}
          </h2>
          <p>{reason}</p>
          <div class="actions">
            {fields.map((field) => (
              <button key={field} type="button" onClick={() => actions.choose(field)}>
                {label(field)}
              </button>
            ))}
          </div>
        </div>
      ))}
    </section>
  );
}
