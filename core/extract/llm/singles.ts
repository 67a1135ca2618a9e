import type { Found } from '../../fields/found.ts';
import { chunked } from '../../util/concurrency.ts';
import { type Finding, isEmpty } from './ground.ts';
import { ask, type LookContext } from './look.ts';
import type { Passage } from './passages.ts';
import type { Look } from './prompt.ts';
import { IMAGES_PER_LOOK, secondLook } from './select.ts';
import type { Slot } from './slots.ts';

export interface SingleFindings {
  findings: Map<Slot, Finding>;
  /** The passages in which the model looked for each slot. */
  seen: Map<Slot, Set<Passage>>;
}

/** The dates that are beyond doubt, which another date may be computed from. */
const citedDates = (findings: Map<Slot, Finding>): Found<string>[] =>
  [...findings].flatMap(([{ field }, { value, support }]) =>
    field.type === 'date' && support?.strength === 'printed' ? { ...support, value: String(value) } : [],
  );

async function takeLook(context: LookContext, look: Look, { findings, seen }: SingleFindings): Promise<void> {
  const replies = await ask(context, look);
  function ground(slot: Slot): void {
    const dates = citedDates(findings);
    const given = replies.flatMap(({ claims, passages, images }) =>
      claims(slot).map((claim) => context.ground(claim, slot.field, { shown: passages, images, dates })),
    );
    // Where a document was asked in halves, a yes from one half outweighs a no from the other.
    const best =
      given.find(({ support, value }) => support && value !== false) ??
      given.find(({ support }) => support) ??
      given.find((finding) => !isEmpty(finding));
    findings.set(slot, best ?? given[0] ?? { value: null, warnings: [] });
  }
  for (const slot of look.slots) {
    ground(slot);
    seen.set(slot, new Set([...(seen.get(slot) ?? []), ...look.passages]));
  }
  // A computed value may rest on a date that a later field cites.
  for (const slot of look.slots) if (!findings.get(slot)?.support) ground(slot);
}

/** The first look shows only so many pages. */
export const withFirstImages = (look: Look): Look => ({ ...look, images: look.images.slice(0, IMAGES_PER_LOOK) });

/** Asks for single values. For those that come back empty it shows the pages and the bearing passages that are left. */
export async function readSingles(context: LookContext, looks: Look[]): Promise<SingleFindings> {
  const results: SingleFindings = { findings: new Map(), seen: new Map() };
  for (const look of looks) {
    const emptySlots = (): Slot[] =>
      [...results.findings].flatMap(([slot, finding]) => (look.slots.includes(slot) && isEmpty(finding) ? slot : []));
    await takeLook(context, withFirstImages(look), results);
    const second = secondLook(context.passages, emptySlots(), new Set(look.passages), context.rank);
    if (second) await takeLook(context, second, results);
    for (const images of chunked(look.images.slice(IMAGES_PER_LOOK), IMAGES_PER_LOOK)) {
      if (emptySlots().length > 0) await takeLook(context, { slots: emptySlots(), passages: [], images }, results);
    }
  }
  return results;
}
