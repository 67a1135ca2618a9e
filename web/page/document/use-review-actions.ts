import { useRef, useState } from 'preact/hooks';
import type { PageQuote, ReviewView } from '../../api/answers.ts';
import type { ReviewChange } from '../../api/requests.ts';
import type { ApiError } from '../api.ts';
import { useServerState } from '../server-state.ts';
import { say, sayFailure } from '../toasts.tsx';
import { count, fileName } from '../words.ts';
import { type CorrectionDraft, draftToChange, startDraft, type ValuePath, withQuote } from './draft.ts';
import { acceptance, isOpen, itemsOf, leastSure, type ReviewItem, TYPE } from './items.ts';
import { undoLast } from './undo.ts';
import type { OpenDocument } from './use-review.ts';

/** A document's place in the review queue. */
export interface QueuePlace {
  /** Values with less confidence wait for a person. */
  below: number;
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
  /** Nothing in this document waits any more. */
  finish(): void;
  open(id: string): void;
}

/** What a reviewer can do to a document, by key or by button. */
export interface ReviewActions {
  items: ReviewItem[];
  chosen: ReviewItem | undefined;
  /** Counts the choices, so that choosing the same value again scrolls to it again. */
  choices: number;
  draft: CorrectionDraft | undefined;
  setDraft(draft: CorrectionDraft | undefined): void;
  /** The cell of a grid that is being looked at or written in. */
  cell: ValuePath | undefined;
  choose(name: string, cell?: ValuePath): void;
  move(by: number): void;
  accept(): void;
  acceptAll(): void;
  markAbsent(): void;
  edit(name?: string): void;
  quote(quote: PageQuote): void;
  submit(): void;
  undo(correction: string): void;
  undoLast(): void;
}

export function useReviewActions(
  view: ReviewView,
  { save, exclusively }: OpenDocument,
  field?: string,
  queue?: QueuePlace,
): ReviewActions {
  const { pipeline, refresh } = useServerState();
  const items = itemsOf(view, pipeline);
  const { id, path } = view.record;
  const below = queue?.below ?? 1;
  const named = (name: string | undefined): ReviewItem | undefined => items.find((item) => item.name === name);
  const [choice, setChoice] = useState((): { name?: string; nth: number; cell?: ValuePath } => {
    const first =
      named(field) ??
      leastSure(items.filter(({ failsCheck }) => failsCheck)) ??
      leastSure(items.filter((item) => isOpen(item, queue?.below ?? pipeline.sure)));
    return { name: (first ?? items[1])?.name, nth: 0 };
  });
  // Choosing another value puts a draft aside and does not lose it.
  const [drafts, setDrafts] = useState(new Map<string, CorrectionDraft | undefined>());
  const saving = useRef(new Set<string>()).current;
  const chosen = named(choice.name) ?? items[0];
  const draft = chosen && drafts.get(chosen.name);
  const keep = (name: string, kept: CorrectionDraft | undefined): void =>
    setDrafts((all) => new Map(all).set(name, kept));
  const cell = draft?.focus ?? choice.cell;

  function choose(name: string, focus?: ValuePath): void {
    setChoice(({ nth }) => ({ name, nth: nth + 1, cell: focus }));
    const kept = drafts.get(name);
    if (focus && kept) keep(name, { ...kept, focus });
  }

  const waits = (item: ReviewItem): boolean => isOpen(item, below) && !saving.has(item.name);

  /** In the queue, to the least sure value that is left; elsewhere, down the list. */
  function advance(from: ReviewItem, all: ReviewItem[]): void {
    const after = all.slice(all.findIndex(({ name }) => name === from.name) + 1);
    const next = queue ? leastSure(all.filter(waits)) : after.find(waits);
    if (next) choose(next.name);
  }

  async function store(some: ReviewItem[], changes: ReviewChange[]): Promise<ReviewItem[]> {
    for (const { name } of some) saving.add(name);
    const saved = await save(changes).finally(() => {
      for (const { name } of some) saving.delete(name);
    });
    const now = itemsOf(saved, pipeline);
    const isExtracting = now.some(({ confidence }) => confidence === undefined);
    if (!queue || saving.size > 0 || isExtracting || now.some(waits)) return now;
    if (saved.failedChecks.length > 0 || saved.file.unsure) {
      say(
        `${saved.file.unsure ? 'The pages are still in doubt' : 'A check still fails'}. N goes on to the next document.`,
      );
    } else {
      say(`Reviewed ${fileName(path)}. U undoes the last change.`);
      queue.finish();
    }
    return now;
  }

  /** Moves on at once, so that keys need not wait for the server, and comes back if the change is refused. */
  function decide(item: ReviewItem, change: ReviewChange): void {
    if (saving.has(item.name)) return;
    keep(item.name, undefined);
    store([item], [change]).catch((error: ApiError) => [sayFailure(error), choose(item.name)]);
    advance(item, items);
  }

  async function submit(item: ReviewItem, written: CorrectionDraft): Promise<void> {
    try {
      const now = await store([item], [draftToChange(written, item)]);
      keep(item.name, undefined);
      advance(item, now);
    } catch (error) {
      const { code, message } = error as ApiError;
      keep(item.name, { ...written, problem: message.replace(`${item.name}: `, ''), overrules: code === 'conflict' });
    }
  }

  return {
    ...{ items, chosen, draft, cell, choose },
    choices: choice.nth,
    setDraft: (next) => chosen && keep(chosen.name, next),
    move(by) {
      const next = chosen && items[items.indexOf(chosen) + by];
      if (next) choose(next.name);
    },
    accept() {
      if (chosen && isOpen(chosen)) decide(chosen, acceptance(chosen));
      else if (chosen && (!queue || items.some(waits))) advance(chosen, items);
      else if (!view.busy) queue?.finish();
    },
    acceptAll() {
      const rest = items.filter((item) => isOpen(item) && !saving.has(item.name));
      if (rest.length === 0) return;
      store(rest, rest.map(acceptance)).then(() => queue || say(`Accepted ${count(rest.length, 'value')}`), sayFailure);
    },
    markAbsent() {
      if (!chosen || chosen.name === TYPE) return;
      decide(chosen, { action: 'correct', field: chosen.name, value: null, revision: chosen.revision });
    },
    edit(name = chosen?.name) {
      const item = named(name);
      if (!item) return;
      choose(item.name);
      keep(item.name, drafts.get(item.name) ?? startDraft(item, item === chosen ? cell : undefined));
    },
    quote(quote) {
      if (!chosen || chosen.name === TYPE) say('Choose a field first, and then select its words');
      else keep(chosen.name, withQuote(draft ?? startDraft(chosen, cell), chosen, quote));
    },
    submit() {
      if (!chosen || !draft || saving.has(chosen.name)) return;
      void submit(chosen, draft.overrules ? { ...draft, revision: chosen.revision } : draft);
    },
    undo: (correction) => void save([{ action: 'undo', correction }]).catch(sayFailure),
    undoLast: () =>
      void exclusively(() => undoLast(queue ? undefined : id)).then((undone) => {
        refresh();
        if (undone && undone !== id) queue?.open(undone);
      }),
  };
}
