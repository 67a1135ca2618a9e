import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { JsonValue } from '../../../core/document/results.ts';
import type { Field } from '../../../core/pipeline/fields.ts';
import { Icon } from '../icon.tsx';
import { Action, Spinner } from '../parts.tsx';
import { useServerState } from '../server-state.ts';
import { count, label, percent, sentence, valueInWords } from '../words.ts';
import { listOf } from './draft.ts';
import { Editor } from './editor.tsx';
import { changeInWords } from './history.tsx';
import { columnsOf, isOpen, type ReviewItem, TYPE } from './items.ts';
import type { ReviewActions } from './use-review-actions.ts';

function Value({ value, field }: { value: JsonValue; field: Field }): JSX.Element {
  if (value === null) return <span class="absent">absent</span>;
  if (typeof value !== 'object' || field.type === 'amount') return <bdi>{valueInWords(value, field)}</bdi>;
  if (columnsOf(field)) return <span>{count(listOf(value).length, 'row')}</span>;
  const lines = Array.isArray(value)
    ? value.map((item) => valueInWords(item))
    : Object.entries(value).map(([name, part]) => `${label(name)}: ${valueInWords(part) || 'absent'}`);
  return (
    <>
      {lines.map((line, at) => (
        <bdi key={at} class="value-line">
          {line}
        </bdi>
      ))}
    </>
  );
}

function ReviewState({ item }: { item: ReviewItem }): JSX.Element | null {
  const { sure } = useServerState().pipeline;
  const { correction, confidence, source } = item;
  if (correction) {
    return (
      <span class="reviewed">
        <Icon name="check" /> {changeInWords(correction)}
        {correction.by && <bdi class="muted"> by {correction.by}</bdi>}
      </span>
    );
  }
  if (confidence === undefined) return null;
  return (
    <span class={confidence < sure ? 'confidence unsure' : 'confidence'} title={source && `source: ${source}`}>
      {percent(confidence)}
    </span>
  );
}

function Details({ item, actions }: { item: ReviewItem; actions: ReviewActions }): JSX.Element {
  const { name, field, value, text, citations, correction, warnings } = item;
  const pages = [...new Set(citations.map(({ page }) => page))];
  return (
    <>
      {field.description && <p class="muted">{field.description}</p>}
      {text && !columnsOf(field) && (
        <p class="evidence">
          <q>{text}</q>{' '}
          <span class="muted">{pages.length > 0 ? `page ${pages.join(', ')}` : 'not found in the document'}</span>
        </p>
      )}
      {!text && value !== null && name !== TYPE && pages.length === 0 && (
        <p class="muted">It has no place on a page.</p>
      )}
      {warnings.map((warning) => (
        <p key={warning} class="warn">
          {sentence(warning)}
        </p>
      ))}
      <div class="actions">
        {isOpen(item) && (
          <Action primary shortcut="A" onClick={actions.accept}>
            Accept
          </Action>
        )}
        <Action shortcut={name === TYPE ? 'T' : 'E'} onClick={() => actions.edit()}>
          {name === TYPE ? 'Change type' : 'Correct'}
        </Action>
        {name !== TYPE && value !== null && (
          <Action shortcut="X" onClick={actions.markAbsent}>
            Absent
          </Action>
        )}
        {correction && <Action onClick={() => actions.undo(correction.id)}>Undo</Action>}
      </div>
    </>
  );
}

export function ItemCard({
  item,
  actions,
  busy,
}: {
  item: ReviewItem;
  actions: ReviewActions;
  busy: boolean;
}): JSX.Element {
  const card = useRef<HTMLLIElement>(null);
  const isChosen = item === actions.chosen;
  const { draft } = actions;
  useEffect(() => {
    if (isChosen) card.current?.scrollIntoView({ block: 'nearest' });
  }, [isChosen, !draft]);

  const missing = (
    <span class="absent">
      {busy && <Spinner />} {busy ? 'extracting' : 'not extracted'}
    </span>
  );
  return (
    <li ref={card} class={isChosen ? 'item chosen' : 'item'} aria-label={item.title}>
      <button type="button" class="choose" aria-expanded={isChosen} onClick={() => actions.choose(item.name)}>
        <span class="item-title">
          {item.title}
          {item.failsCheck && (
            <span class="bad" role="img" aria-label="Fails a check">
              <Icon name="alert" />
            </span>
          )}
        </span>
        <ReviewState item={item} />
        <span class="item-value">
          {item.confidence === undefined ? (
            missing
          ) : (
            <Value field={item.field} value={item.name === TYPE ? label(String(item.value)) : item.value} />
          )}
        </span>
      </button>
      {isChosen && (
        <div class="item-details">
          {draft && columnsOf(item.field) ? (
            <p class="muted">Your changes in the grid are not saved yet.</p>
          ) : draft ? (
            <Editor item={item} draft={draft} actions={actions} />
          ) : (
            <Details item={item} actions={actions} />
          )}
        </div>
      )}
    </li>
  );
}
