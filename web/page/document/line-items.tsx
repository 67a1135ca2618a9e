import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { JsonValue } from '../../../core/document/results.ts';
import type { Field, Fields } from '../../../core/pipeline/fields.ts';
import { Icon, IconButton } from '../icon.tsx';
import { Action } from '../parts.tsx';
import { count, label, sentence, valueInWords } from '../words.ts';
import { listOf, partOf, startDraft, withoutRow, withPart, withRow } from './draft.ts';
import { Inputs } from './inputs.tsx';
import type { ReviewItem } from './items.ts';
import type { ReviewActions } from './use-review-actions.ts';

const SUMMED: Field['type'][] = ['number', 'integer', 'amount'];
const MAX_DECIMALS = 6;

/** NaN for typed text that is not plainly a number, which only the server can read. */
function numberIn(value: JsonValue): number {
  if (value === null) return 0;
  return Number(typeof value === 'object' ? partOf(value, 'amount') : String(value).replace(/^[A-Z]{3} /, ''));
}

/** Where a column has cents, all its numbers show them, so that they line up. */
function aligned(value: JsonValue, rows: JsonValue[], name: string): JsonValue {
  const hasCents = rows.some((row) => /^-?\d+\.\d\d?$/.test(String(partOf(row, name))));
  return typeof value === 'number' && hasCents && Number(value.toFixed(2)) === value ? value.toFixed(2) : value;
}

function sumInWords(rows: JsonValue[], name: string): string {
  const sum = rows.reduce((total: number, row) => total + numberIn(partOf(row, name)), 0);
  return Number.isNaN(sum) ? '' : valueInWords(aligned(Number(sum.toFixed(MAX_DECIMALS)), rows, name));
}

interface LineItemsProps {
  item: ReviewItem;
  columns: Fields;
  actions: ReviewActions;
}

/** A list of objects as a grid. Typing in a cell starts the correction. */
export function LineItems({ item, columns, actions }: LineItemsProps): JSX.Element {
  const { draft, cell, setDraft } = actions;
  const form = useRef<HTMLFormElement>(null);
  const current = draft ?? startDraft(item, cell);
  const rows = listOf(current.value);
  const properties = Object.entries(columns);
  const path = cell?.join('.') ?? '';
  const inputAt = (at: string): HTMLElement | null | undefined =>
    form.current?.querySelector<HTMLElement>(`[data-path="${CSS.escape(at)}"]`);

  useLayoutEffect(() => {
    if (draft) inputAt(path)?.focus();
    else inputAt(path)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [path, !draft, draft?.quotes]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key === 'Escape' && target instanceof HTMLElement) [setDraft(undefined), target.blur()];
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (!step || !cell || !(target instanceof HTMLInputElement)) return;
    event.preventDefault();
    inputAt([Number(cell[0]) + step, ...cell.slice(1)].join('.'))?.focus();
  }

  return (
    <form
      ref={form}
      class="line-items"
      aria-label={`${item.title} grid`}
      onKeyDown={onKeyDown}
      onSubmit={(event) => [event.preventDefault(), actions.submit()]}
    >
      <header>
        <h2>{item.title}</h2>
        {draft?.problem ? (
          <span class="bad gap" role="alert">
            {sentence(draft.problem)}
          </span>
        ) : (
          <span class="muted gap cut">
            {count(rows.length, 'row')}
            <span class="wide-only"> · type in a cell, or select its words on the page</span>
          </span>
        )}
        <Action onClick={() => setDraft(withRow(current, item.field))}>
          <Icon name="plus" /> Add row
        </Action>
        {draft && <Action onClick={() => setDraft(undefined)}>Cancel</Action>}
        <button type="submit" class="primary" disabled={!draft}>
          {draft?.overrules ? 'Save mine instead' : 'Save'}
        </button>
      </header>
      <div class="line-items-frame">
        <table>
          <thead>
            <tr>
              <th aria-label="Row" />
              {properties.map(([name, { type }]) => (
                <th key={name} class={type}>
                  {label(name)}
                </th>
              ))}
              <th aria-label="Remove" />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at} class={cell?.[0] === at ? 'current' : ''}>
                <th scope="row">{at + 1}</th>
                {properties.map(([name, field]) => (
                  <td key={name} class={field.type}>
                    <Inputs
                      {...{ field, path: [at, name] }}
                      value={
                        field.type === 'number'
                          ? aligned(partOf(row, name), listOf(item.value), name)
                          : partOf(row, name)
                      }
                      title={`Row ${at + 1}: ${label(name)}`}
                      onFocus={(focus) => focus.join('.') === path || actions.choose(item.name, focus)}
                      onChange={(to, value, focus) =>
                        setDraft({ ...current, value: withPart(current.value, to, value), focus })
                      }
                    />
                  </td>
                ))}
                <td>
                  <IconButton
                    icon="close"
                    label={`Remove row ${at + 1}`}
                    onClick={() => setDraft(withoutRow(current, at))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
          {rows.length > 1 && (
            <tfoot>
              <tr>
                <th scope="row">Sum</th>
                {properties.map(([name, { type }]) => (
                  <td key={name}>{SUMMED.includes(type) && sumInWords(rows, name)}</td>
                ))}
                <td />
              </tr>
            </tfoot>
          )}
        </table>
      </div>
    </form>
  );
}
