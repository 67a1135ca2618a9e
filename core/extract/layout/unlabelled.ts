import type { Conventions } from '../values/conventions.ts';
import { findDates } from '../values/dates.ts';
import { plain } from '../values/found.ts';
import { findNumbers } from '../values/numbers.ts';
import type { Form } from './form.ts';
import { labelMeanings, scoreLabel, type Wanted } from './labels.ts';
import { hasRole, mayStandFor } from './meanings.ts';
import type { Labelled, Place } from './pairs.ts';
import { hasLegalForm } from './reading.ts';
import { cellsOf, heightOf, type Snippet, type Stretch, textOf } from './snippets.ts';
import { findTicks } from './ticks.ts';

/** How far below the first line of the page a letterhead may stand, in points. */
const LETTERHEAD_DEPTH = 130;
const PARTY_KINDS = ['party', 'address', 'email', 'phone'];

const placeOf = (lines: Stretch[], tie: number): Place => ({ lines, wrapped: 1, tie });
const isSeller = (meaning: string): boolean => meaning === 'seller' || mayStandFor(meaning, 'seller');
const isCustomer = (meaning: string): boolean => meaning === 'customer' || mayStandFor(meaning, 'customer');

/** The first lines of the blocks that stand under a label such as "Bill to". */
function partiesUnder(labelled: Labelled[], isRole: (meaning: string) => boolean): Stretch[] {
  return labelled
    .filter(({ label }) => label.length === 1 && label.every(isRole))
    .flatMap(({ places }) => places().flatMap(({ lines, tie }) => (tie > 0.9 ? lines : [])));
}

/** Lines on the first page that could be somebody's name, and are nobody's by a label. */
function freeNames(form: Form, labelled: Labelled[]): Snippet[] {
  const taken = partiesUnder(labelled, (meaning) => isSeller(meaning) || isCustomer(meaning));
  return form.snippets.filter(
    (snippet) =>
      snippet.page === 1 &&
      /^[\p{L}\d][^:@]{2,70}$/u.test(snippet.text) &&
      (hasLegalForm(snippet.text) ||
        (!/\d|www\./.test(snippet.text) &&
          !labelMeanings(snippet.text).some((meaning) => form.context.includes(meaning)))) &&
      !form.isLabel(snippet) &&
      !taken.some(({ element, start }) => element === snippet.element && start >= snippet.start && start < snippet.end),
  );
}

/** The name at the head of the page: in the largest type, with a legal form, or first. Failing that, one in the footer. */
function letterheads(form: Form, names: Snippet[]): Place[] {
  const firstPage = form.snippets.filter(({ page }) => page === 1);
  const top = Math.min(...firstPage.map((snippet) => snippet.top));
  const usual = firstPage.map(heightOf).sort((a, b) => a - b)[firstPage.length >> 1] ?? 0;
  const atHead = names.filter((name) => name.top < top + LETTERHEAD_DEPTH);
  const tallest = Math.max(1.15 * usual, ...atHead.map(heightOf));
  const highest = Math.min(...atHead.map((name) => name.top));
  return names.flatMap((name) => {
    const isFirm = hasLegalForm(name.text);
    if (!atHead.includes(name)) return isFirm && !name.cell ? [placeOf([name, ...form.rightOf(name)], 0.55)] : [];
    const signs = [isFirm, heightOf(name) > 0.97 * tallest, name.top < highest + 2].filter(Boolean).length;
    const stack = form.stackFrom(name, 1.5);
    const lines = stack.flatMap((line) => [
      line,
      ...form
        .rightOf(line)
        .filter(
          (other) =>
            other.element === line.element &&
            other.start - line.end < 4 &&
            other.left - line.right < 2 * heightOf(line),
        ),
    ]);
    return signs === 0 ? [] : [placeOf(lines, [0, 0.62, 0.86, 0.93][signs] ?? 0)];
  });
}

/** A name over an address, as in the window of an envelope. */
function addressees(form: Form, names: Snippet[], letterhead: Place | undefined): Place[] {
  const issuer = letterhead?.lines[0] && plain(textOf(letterhead.lines[0]));
  const stacks = names
    .filter((name) => plain(name.text) !== issuer && !letterhead?.lines.includes(name))
    .map((name) => form.stackFrom(name))
    .filter(
      (stack) =>
        stack.length > 2 &&
        stack
          .slice(1, 3)
          .some(({ text }) => /\d/.test(text) && /\p{L}{3}/u.test(text) && !/phone|fax|tel|:/i.test(text)),
    );
  return stacks.slice(0, 1).map((stack) => placeOf(stack, 0.72));
}

function partyPlaces(form: Form, labelled: Labelled[], { name, opening }: Wanted): Place[] {
  const asks = (role: 'issuer' | 'addressee'): boolean => name.some((meaning) => hasRole(meaning, role));
  const isIssuer = asks('issuer') || (!asks('addressee') && opening.includes('seller'));
  if (!isIssuer && !asks('addressee')) return [];
  const names = freeNames(form, labelled);
  const heads = letterheads(form, names).sort((a, b) => b.tie - a.tie);
  const sellers = partiesUnder(labelled, (meaning) => meaning === 'seller').map((line) => plain(textOf(line)));
  // An order names its seller under a label, and is headed by the buyer.
  const isBuyers =
    sellers.length > 0 &&
    !heads.some(({ lines }) => lines.slice(0, 1).some((line) => sellers.includes(plain(textOf(line)))));
  if (isIssuer) return isBuyers && name.includes('seller') ? [] : heads;
  return isBuyers ? heads.filter(({ tie }) => tie > 0.8) : addressees(form, names, heads[0]);
}

/** A date on its own, or after the name of a town. */
function datePlaces(form: Form, labelled: Labelled[]): Place[] {
  const dated = form.snippets.filter(({ page, text, element }) => {
    const [date] = page === 1 && (element.rows?.length ?? 0) < 3 ? findDates(text) : [];
    return (
      date !== undefined &&
      /^(?:\p{L}+, (?:den |le )?)?$/u.test(text.slice(0, date.start)) &&
      /^(?:,? (?:at )?[\d: ]+(?:[ap]m)?)?$/i.test(text.slice(date.end))
    );
  });
  const claimed = labelled
    .filter(({ label }) => label.some((meaning) => /date|^(?:start|end|delivery)$/.test(meaning)))
    .flatMap(({ places }) => places().flatMap(({ lines, tie }) => (tie > 0.9 ? lines.slice(0, 1) : [])));
  return dated
    .filter((snippet) => !claimed.includes(snippet))
    .map((snippet) => placeOf([{ ...snippet, start: snippet.start + (findDates(snippet.text)[0]?.start ?? 0) }], 0.82));
}

/** A figure alone at the foot of a column, which is the sum of those above it. */
function sumPlaces(form: Form, conventions: Conventions): Place[] {
  const tables = new Set(form.snippets.map(({ element }) => element));
  return [...tables].flatMap((table) => {
    const rows = cellsOf(table);
    const [foot, other] = rows.at(-1)?.filter(({ start, end }) => end > start) ?? [];
    if (!foot || other) return [];
    const column = rows.at(-1)?.indexOf(foot) ?? 0;
    const numbers = rows.slice(1).map((row) => findNumbers(textOf(row[column] ?? foot), conventions)[0]?.value ?? 0);
    const total = numbers.pop() ?? 0;
    return total > 0 && Math.abs(numbers.reduce((sum, number) => sum + number, 0) - total) < 0.005
      ? [placeOf([foot], 0.78)]
      : [];
  });
}

/** The values that forms print without a label: the letterhead, the addressee, the date, a column's sum, a ticked option. */
export function unlabelledPlaces(form: Form, labelled: Labelled[], wanted: Wanted, conventions: Conventions): Place[] {
  const { kind } = wanted.question;
  const asksFor = (meaning: string): boolean => scoreLabel(wanted, [meaning], form.context) > 0.75;
  if (kind === 'label') {
    const wholes = [...new Set([...form.fields, ...form.snippets.map(({ element }) => element)])].map((element) => ({
      element,
      start: 0,
      end: element.text.length,
    }));
    return wholes.flatMap(findTicks).flatMap(({ option, isTicked }) => (isTicked ? placeOf([option], 0.88) : []));
  }
  if (!form.isLaidOut) return [];
  if (PARTY_KINDS.includes(kind)) return partyPlaces(form, labelled, wanted);
  if (kind === 'date' && asksFor('date')) return datePlaces(form, labelled);
  return kind === 'amount' && asksFor('total') ? sumPlaces(form, conventions) : [];
}
