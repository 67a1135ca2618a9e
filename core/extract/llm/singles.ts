import { type Finding, isEmpty } from './ground.ts';
import { ask, type Inquiry, type Look } from './inquiry.ts';
import { widerPassages } from './select.ts';
import type { Slot } from './slots.ts';

export interface SingleFinding extends Finding {
  /** The model saw the whole document. */
  sawAll: boolean;
}

async function findingsOf(inquiry: Inquiry, look: Look): Promise<[Slot, Finding][]> {
  const replies = await ask(inquiry, look);
  return look.slots.map((slot) => {
    const findings = replies.flatMap(({ claims, passages }) =>
      claims(slot).map((claim) => inquiry.ground(claim, slot.field, { shown: passages })),
    );
    const best = findings.find(({ support }) => support) ?? findings.find((finding) => !isEmpty(finding));
    return [slot, best ?? findings[0] ?? { value: null, warnings: [] }];
  });
}

/** Asks for single values, and looks wider once for those that come back empty. */
export async function readSingles(inquiry: Inquiry, look: Look): Promise<Map<Slot, SingleFinding>> {
  const findings = new Map(await findingsOf(inquiry, look));
  const empty = [...findings].filter(([, finding]) => isEmpty(finding)).map(([slot]) => slot);
  const seen = new Set(look.passages);
  if (empty.length > 0 && seen.size < inquiry.passages.length) {
    const passages = widerPassages(inquiry.passages, empty, seen);
    for (const [slot, finding] of await findingsOf(inquiry, { slots: empty, passages })) findings.set(slot, finding);
    for (const passage of passages) seen.add(passage);
  }
  const sawAll = seen.size === inquiry.passages.length;
  return new Map([...findings].map(([slot, finding]) => [slot, { ...finding, sawAll }]));
}
