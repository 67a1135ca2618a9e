import type { JSX } from 'preact';
import { DocumentName } from '../document-name.tsx';
import { Action, Card, Notice, StatusBadge } from '../parts.tsx';
import { documentLink } from '../route.ts';
import { isWorking, useServerState } from '../server-state.ts';
import { count, label, sentence, timeAgo, whole } from '../words.ts';

/** What is under way, or why nothing is. */
export function Progress(): JSX.Element | null {
  const { overview, reprocess } = useServerState();
  const { batches, waiting, problem, outOfDate } = overview;
  const sum = (of: 'total' | 'done' | 'failed'): number => batches.reduce((n, batch) => n + batch[of], 0);
  const [done, failed, total] = [sum('done'), sum('failed'), Math.max(sum('total'), waiting)];
  const last = batches.at(-1)?.recent.at(-1);
  if (isWorking(overview)) {
    return (
      <Card title="Processing" aside={`${whole(done)} of ${whole(total)}${failed ? `, ${whole(failed)} failed` : ''}`}>
        <progress aria-label="Documents done" max={total} value={done} />
        <p class="muted cut">{last ? `${last.name}: ${last.status}` : 'Starting…'}</p>
      </Card>
    );
  }
  if (!problem && outOfDate === 0) return null;
  return (
    <Notice tone={problem ? 'bad' : 'warn'}>
      <span>
        {problem
          ? `Processing has stopped. ${sentence(problem.message)}`
          : `The pipeline has changed since ${count(outOfDate, 'document')} went through it.`}
      </span>
      <Action onClick={() => reprocess({})}>{problem ? 'Try again' : 'Bring up to date'}</Action>
    </Notice>
  );
}

export const Recent = (): JSX.Element => (
  <Card title="Latest">
    <div class="lines">
      {useServerState().overview.recent.map(({ id, path, page_range, type, status, at }) => (
        <a key={id} class="recent-line" href={documentLink(id)} title={path}>
          <DocumentName {...{ path, page_range }} />
          {status === 'ok' ? <span class="muted cut">{label(type)}</span> : <StatusBadge status={status} />}
          <span class="muted figure wide-only">{timeAgo(at)}</span>
        </a>
      ))}
    </div>
  </Card>
);
