import type { JSX } from 'preact';
import type { LearningView } from '../../api/answers.ts';
import { apiUrl } from '../api.ts';
import { LearnButton } from '../learn-button.tsx';
import { Card } from '../parts.tsx';
import { useServerState } from '../server-state.ts';
import { useAnswer } from '../use-answer.ts';
import { count, label, percent, sentence, timeAgo, whole } from '../words.ts';

const POINTS_SHOWN = 8;

function ReviewShare({ reviewShare }: Pick<LearningView, 'reviewShare'>): JSX.Element {
  return (
    <figure class="review-share">
      <figcaption class="muted">Documents with an unsure value, before any review</figcaption>
      <ol>
        {reviewShare.slice(-POINTS_SHOWN).map(({ at, documents, unsure, learned }) => {
          const share = unsure / (documents || 1);
          return (
            <li key={learned ?? 'now'} title={`${whole(unsure)} of ${count(documents, 'document')}, ${timeAgo(at)}`}>
              <strong>{percent(share)}</strong>
              <span class="share-bar" style={{ '--share': share }} />
              <span class="muted">{learned === null ? 'now' : `before v${learned}`}</span>
            </li>
          );
        })}
      </ol>
    </figure>
  );
}

function Learned({ version, documents, fields, notFound }: NonNullable<LearningView['current']>): JSX.Element {
  return (
    <div class="learned">
      <p class="muted">
        Version {version}, from {count(documents, 'document')}. The rates are cross-validated on those.
      </p>
      <table class="spend">
        <thead>
          <tr>
            {['Field', 'Answers', 'Right before', 'After', 'Sure'].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {fields.map(({ name, examples, before, after, unreviewed: { share, right }, note }) => (
            <tr key={name}>
              <td>
                {label(name)} <span class="muted">{note}</span>
              </td>
              <td>{whole(examples)}</td>
              <td>{percent(before)}</td>
              <td>{percent(after)}</td>
              <td title={right === null ? undefined : `${percent(right)} of those are right`}>{percent(share)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {notFound.length > 0 && (
        <p class="warn" title={notFound.map(({ path, field, value }) => `${path}: ${field} "${value}"`).join('\n')}>
          Not found on the page, and so not learned: {count(notFound.length, 'answer')}.
        </p>
      )}
    </div>
  );
}

export function Learning(): JSX.Element | null {
  const { overview } = useServerState();
  const { data } = useAnswer<LearningView>(apiUrl('learning'), overview.revision);
  if (!data) return null;
  const { auto, current, reviewShare, drift } = data;
  return (
    <Card title="Learning" aside={<LearnButton primary={overview.reviewed > (current?.documents ?? 1)} />}>
      <div class="halves">
        <ReviewShare reviewShare={reviewShare} />
        {current ? (
          <Learned {...current} />
        ) : (
          <p class="muted">
            Review a few documents of one kind{auto ? '' : ', then press Learn'}. Goldleaf learns where their values
            stand, and extracts the others again.
          </p>
        )}
      </div>
      {drift.map((warning) => (
        <p key={warning} class="warn">
          {sentence(warning)}
        </p>
      ))}
    </Card>
  );
}
