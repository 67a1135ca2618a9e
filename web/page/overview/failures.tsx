import type { JSX } from 'preact';
import { DocumentName } from '../document-name.tsx';
import { Icon } from '../icon.tsx';
import { Action, Card, Spinner, StatusBadge } from '../parts.tsx';
import { documentLink, link } from '../route.ts';
import { useServerState } from '../server-state.ts';
import { sentence, whole } from '../words.ts';

export function Failures(): JSX.Element | null {
  const { overview, reprocess } = useServerState();
  const { failures, documents } = overview;
  const total = documents.failed + documents.partial;
  if (total === 0) return null;
  const retryAll = total > 1 && <Action onClick={() => reprocess({ failed: true })}>Retry all {whole(total)}</Action>;
  return (
    <Card title="Failures" aside={retryAll}>
      <ul class="failures">
        {failures.map(({ id, path, status, code, message, busy }) => (
          <li key={id}>
            <div>
              <a href={documentLink(id)} title={path}>
                <DocumentName path={path} />
              </a>
              <StatusBadge status={status} />
              <code>{code}</code>
              <p>{sentence(message)}</p>
            </div>
            <Action disabled={busy} onClick={() => reprocess({ ids: [id] })}>
              {busy ? <Spinner /> : <Icon name="retry" />} Retry
            </Action>
          </li>
        ))}
      </ul>
      {total > failures.length && (
        <p class="muted">
          These are the latest {failures.length}. The tables list all that{' '}
          <a href={link('tables', { status: 'failed' })}>failed</a> or are{' '}
          <a href={link('tables', { status: 'partial' })}>partial</a>.
        </p>
      )}
    </Card>
  );
}
