import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../icon.tsx';
import { Action } from '../parts.tsx';
import { sentence } from '../words.ts';
import { type CorrectionDraft, withPart } from './draft.ts';
import { Inputs } from './inputs.tsx';
import { type ReviewItem, TYPE } from './items.ts';
import type { ReviewActions } from './use-review-actions.ts';

export function Editor({
  item,
  draft,
  actions,
}: {
  item: ReviewItem;
  draft: CorrectionDraft;
  actions: ReviewActions;
}): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const focus = draft.focus.join('.');
  const quote = draft.quotes.get(focus);
  const isType = item.name === TYPE;

  useLayoutEffect(() => {
    const input = form.current?.querySelector<HTMLElement>(`[data-path="${CSS.escape(focus)}"]`);
    if (input === document.activeElement) return;
    input?.focus();
    if (input instanceof HTMLInputElement && !quote) input.select();
  }, [focus, quote]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') actions.setDraft(undefined);
    if (event.key !== 'Enter' || !(event.target instanceof HTMLSelectElement)) return;
    event.preventDefault();
    actions.submit();
  }

  function dropQuote(): void {
    actions.setDraft({ ...draft, quotes: new Map([...draft.quotes].filter(([path]) => path !== focus)) });
  }

  return (
    <form
      ref={form}
      class="editor"
      onKeyDown={onKeyDown}
      onSubmit={(event) => [event.preventDefault(), actions.submit()]}
    >
      <Inputs
        {...{ field: item.field, value: draft.value, path: [], title: item.title, isType }}
        onFocus={(path) => path.join('.') === focus || actions.setDraft({ ...draft, focus: path })}
        onChange={(path, value, next) =>
          actions.setDraft({ ...draft, value: withPart(draft.value, path, value), focus: next })
        }
      />
      {quote ? (
        <p class="selected-words">
          <q>{quote.text}</q>
          <IconButton icon="close" label="Do not cite these words" onClick={dropQuote} />
        </p>
      ) : (
        <p class="muted">
          {isType ? 'Another type’s fields are extracted at once.' : 'Type it, or select its words on the page.'}
        </p>
      )}
      {draft.problem && (
        <p class="bad" role="alert">
          {sentence(draft.problem)}
        </p>
      )}
      <div class="actions">
        <button type="submit" class="primary">
          {draft.overrules ? 'Save mine instead' : 'Save'}
        </button>
        <Action shortcut="Esc" onClick={() => actions.setDraft(undefined)}>
          Cancel
        </Action>
      </div>
    </form>
  );
}
