import type { JSX } from 'preact';
import { DocumentName } from '../document-name.tsx';
import { Card, Notice } from '../parts.tsx';
import { link } from '../route.ts';
import { useServerState } from '../server-state.ts';
import { count, sentence, timeAgo, whole } from '../words.ts';

/** What has gone wrong where nobody was watching. */
export function Alerts(): JSX.Element {
  const { scheduleFailures, outputs, missing, failedChecks } = useServerState().overview;
  const rows = (only: string): JSX.Element => (
    <a class="button" href={link('tables', { only })}>
      Show
    </a>
  );
  return (
    <>
      {scheduleFailures.map(({ schedule, at, message }) => (
        <Notice key={schedule} tone="bad">
          <span>
            <strong>
              The schedule {schedule} failed, {timeAgo(Date.parse(at))}.
            </strong>{' '}
            {sentence(message)}
          </span>
        </Notice>
      ))}
      {outputs.map(
        ({ output, error }) =>
          error && (
            <Notice key={output} tone="bad">
              <span>
                <strong>The output {output} is behind, and will catch up.</strong> {sentence(error.message)}
              </span>
            </Notice>
          ),
      )}
      {failedChecks > 0 && (
        <Notice tone="warn">
          <span>A check fails in {count(failedChecks, 'document')}.</span>
          {rows('failed_checks')}
        </Notice>
      )}
      {missing > 0 && (
        <Notice tone="warn">
          <span>
            The file is gone for {count(missing, 'document')}. <code>goldleaf run --prune</code> removes such rows.
          </span>
          {rows('missing')}
        </Notice>
      )}
    </>
  );
}

export function Outputs(): JSX.Element | null {
  const { outputs } = useServerState().overview;
  if (outputs.length === 0) return null;
  return (
    <Card title="Outputs">
      <ul class="facts">
        {outputs.map(({ output, owed, error }) => (
          <li key={output}>
            <span class="cut" title={output}>
              {output}
            </span>
            <span class={`status ${owed === 0 ? 'ok' : error ? 'failed' : ''}`}>
              {owed === 0 ? 'up to date' : `${owed === 'all' ? 'all rows' : count(owed, 'change')} behind`}
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Skipped(): JSX.Element | null {
  const { skipped, skippedTotal } = useServerState().overview;
  if (skippedTotal === 0) return null;
  return (
    <Card title="Skipped files" aside={<span class="muted">{whole(skippedTotal)}</span>}>
      <ul class="facts">
        {skipped.map(({ path, reason }) => (
          <li key={path}>
            <DocumentName path={path} />
            <span class="muted cut" title={reason}>
              {reason}
            </span>
          </li>
        ))}
      </ul>
      {skippedTotal > skipped.length && (
        <p class="muted">
          <code>goldleaf status --json</code> lists them all.
        </p>
      )}
    </Card>
  );
}
