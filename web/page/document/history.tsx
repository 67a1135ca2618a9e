import type { JSX } from 'preact';
import type { JsonValue } from '../../../core/document/results.ts';
import type { HistoryItem } from '../../api/answers.ts';
import { count, label, timeAgo, valueInWords } from '../words.ts';

const isAcceptance = ({ value, replaced }: HistoryItem): boolean => JSON.stringify(value) === JSON.stringify(replaced);

export const changeInWords = (item: HistoryItem): string =>
  item.rejected ? 'rejected' : isAcceptance(item) ? 'accepted' : 'corrected';

function Step({ item }: { item: HistoryItem }): JSX.Element {
  const { field, value, replaced, at, by, state } = item;
  const show = (shown: JsonValue): string =>
    field === null ? label(shown === null ? null : String(shown)) : valueInWords(shown) || 'absent';
  return (
    <li class={state}>
      <span class="muted">
        {label(field ?? 'document_type')} {changeInWords(item)}{' '}
        {by && (
          <>
            by <bdi>{by}</bdi>{' '}
          </>
        )}
        <time dateTime={at} title={new Date(at).toLocaleString()}>
          {timeAgo(Date.parse(at))}
        </time>
        {state !== 'current' && `, since ${state}`}
      </span>
      <p>
        {!isAcceptance(item) && <del>{show(replaced)}</del>} {!item.rejected && <bdi>{show(value)}</bdi>}
      </p>
    </li>
  );
}

export const History = ({ history }: { history: HistoryItem[] }): JSX.Element => (
  <details class="history">
    <summary>History: {count(history.length, 'change')}</summary>
    <ol>
      {history.map((item) => (
        <Step key={item.id} item={item} />
      ))}
    </ol>
  </details>
);
