import { overlaps, plain, type TextSpan } from '../../fields/found.ts';
import { mapLimited } from '../../util/concurrency.ts';
import { type Finding, isEmpty } from './ground.ts';
import { ask, type LookContext, type LookReply } from './look.ts';
import type { ShownPage } from './page-images.ts';
import { cellsOf, isHeaderRow, type Passage } from './passages.ts';
import type { Look } from './prompt.ts';
import { claimedField, type Slot } from './slots.ts';

const CHUNK_TOKENS = 4000;
/** A row may give an item several times its size, so a chunk holds fewer tokens of rows than of prose. */
const ROW_WEIGHT = 7;
const PARALLEL_CHUNKS = 4;
/** With this many rows cited, a table is taken to be the list. A few rows may still be totals or notes. */
const ROWS_OF_A_LIST = 5;
const SPARE_ROWS = 2;
const MAX_ROUNDS = 10;
/** A model that lists one item again this often is stuck, and may never have reached the rest. */
const STUCK_REPEATS = 2;

export interface ListFindings {
  items: Finding[];
  warnings: string[];
}

/** The passages in runs, each short enough for its items to fit in one reply. */
function textLooks(slots: Slot[], passages: Passage[]): Look[] {
  const looks: Look[] = [];
  let room = 0;
  for (const passage of passages) {
    const weight = passage.tokens * (passage.header === undefined ? 1 : ROW_WEIGHT);
    if (weight > room) {
      looks.push({ slots, passages: [], images: [] });
      room = CHUNK_TOKENS;
    }
    looks.at(-1)?.passages.push(passage);
    room -= weight;
  }
  return looks;
}

/** A page that is shown as an image has a look of its own, so that no item is seen twice. */
export function listLooks(slots: Slot[], passages: Passage[], images: ShownPage[] = []): Look[] {
  if (slots.length === 0) return [];
  const imaged = new Set(images.map(({ page }) => page.number));
  const pageLooks = images.map((image) => ({
    slots,
    passages: passages.filter(({ element }) => element.page === image.page.number),
    images: [image],
  }));
  const pageOf = (look: Look): number => look.images[0]?.page.number ?? look.passages[0]?.element.page ?? 0;
  const others = passages.filter(({ element }) => !imaged.has(element.page));
  const looks = [...textLooks(slots, others), ...pageLooks];
  return images.length > 0 ? looks.sort((a, b) => pageOf(a) - pageOf(b)) : looks;
}

async function askAll(context: LookContext, looks: Look[]): Promise<LookReply[]> {
  // Requests under way are let finish after a failure, so that their replies are stored and counted.
  const started: Promise<unknown>[] = [];
  try {
    const replies = await mapLimited(looks, PARALLEL_CHUNKS, (look) => {
      const asking = ask(context, look);
      started.push(asking);
      return asking;
    });
    return replies.flat();
  } finally {
    await Promise.allSettled(started);
  }
}

interface Collector {
  add(reply: LookReply): void;
  items(): Finding[];
  stuck(): boolean;
}

/** Gathers one list's items. Equal rows of a table are all kept; a thing that prose mentions again is not. */
function collectorOf(context: LookContext, slot: Slot): Collector {
  const field = claimedField(slot);
  const kept: { finding: Finding; key: string; reply: LookReply; position: number }[] = [];
  const keyOf = ({ value, text }: Finding): string =>
    field.type === 'party' || field.type === 'place'
      ? plain(String(value ?? text))
      : JSON.stringify(value ?? text).toLowerCase();
  const inRow = (span: TextSpan, { passages }: LookReply): boolean =>
    passages.some((passage) => passage.header !== undefined && overlaps(passage, span));

  let stuck = false;

  function add(reply: LookReply): void {
    const needless = new Map<string, number>();
    const scope = { shown: reply.passages, images: reply.images };
    let position = reply.passages[0]?.start ?? kept.at(-1)?.position ?? 0;
    for (const claim of reply.claims(slot)) {
      const first = context.ground(claim, field, scope);
      if (isEmpty(first)) continue;
      const key = keyOf(first);
      const equals = kept.filter((item) => item.key === key);
      const taken = (span: TextSpan): boolean =>
        equals.some(({ finding }) => finding.support && overlaps(finding.support, span));
      const finding = equals.length > 0 ? context.ground(claim, field, { ...scope, taken }) : first;
      const { support } = finding;
      position = support?.start ?? position;
      const unfounded = equals.find((item) => !item.finding.support && !item.finding.image);
      if (support && unfounded) {
        Object.assign(unfounded, { finding, position });
        continue;
      }
      const countable = field.type !== 'party' && field.type !== 'place';
      const inSameReply = equals.some((item) => item.reply === reply);
      const another = support
        ? !taken(support) && (inRow(support, reply) || inSameReply)
        : finding.image && inSameReply;
      if (equals.length === 0 || (countable && another)) kept.push({ finding, key, reply, position });
      else if (!support || taken(support)) needless.set(key, (needless.get(key) ?? 0) + 1);
      stuck ||= needless.get(key) === STUCK_REPEATS;
    }
  }
  return {
    add,
    stuck: () => stuck,
    items: () => kept.toSorted((a, b) => a.position - b.position).map(({ finding }) => finding),
  };
}

/** Rows that gave no item, in tables of a shape whose other rows did. */
function skippedRows(passages: Passage[], items: Finding[]): Passage[] {
  const supports = items.flatMap(({ support }) => support ?? []);
  const rows = passages.filter((passage) => passage.header !== undefined && !isHeaderRow(passage));
  const cited = new Set(rows.filter((row) => supports.some((support) => overlaps(support, row))));
  const citedByWidth = new Map<number, number>();
  for (const { text } of cited)
    citedByWidth.set(cellsOf(text).length, (citedByWidth.get(cellsOf(text).length) ?? 0) + 1);
  const skipped = rows.filter(
    (row) => !cited.has(row) && (citedByWidth.get(cellsOf(row.text).length) ?? 0) >= ROWS_OF_A_LIST,
  );
  const ungrounded = items.length - supports.length;
  return skipped.length > ungrounded + SPARE_ROWS ? skipped : [];
}

/** On long tables, models stop early with a reply that looks whole, so skipped rows are shown again. */
async function completeList(context: LookContext, slot: Slot, replies: LookReply[]): Promise<ListFindings> {
  const collector = collectorOf(context, slot);
  for (const reply of replies) collector.add(reply);
  let skipped = skippedRows(context.passages, collector.items());
  for (
    let round = 0, before = Infinity;
    round < MAX_ROUNDS && skipped.length > 0 && skipped.length < before;
    round += 1
  ) {
    for (const reply of await askAll(context, listLooks([slot], skipped))) collector.add(reply);
    before = skipped.length;
    skipped = skippedRows(context.passages, collector.items());
  }
  const [first] = skipped;
  const warning = `${skipped.length} rows of the table on page ${first?.element.page} gave no item; check that none is missing`;
  const warnings = [first && warning, collector.stuck() && 'the model repeated itself; check that no item is missing'];
  return { items: collector.items(), warnings: warnings.filter((each) => typeof each === 'string') };
}

/** Reads lists over the whole document. */
export async function readLists(context: LookContext, slots: Slot[]): Promise<Map<Slot, ListFindings>> {
  const replies = await askAll(context, listLooks(slots, context.passages, context.images));
  const lists = new Map<Slot, ListFindings>();
  for (const slot of slots) lists.set(slot, await completeList(context, slot, replies));
  return lists;
}
