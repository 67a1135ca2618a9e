import { plain } from '../../fields/found.ts';
import { LEGAL_FORM } from '../parties/legal-forms.ts';
import type { Form } from './form.ts';
import { labelMeanings, type Wanted } from './labels.ts';
import { hasRole, mayStandFor } from './meanings.ts';
import type { Labelled } from './pairs.ts';
import { type Place, placeOf } from './places.ts';
import { hasLegalForm } from './reading.ts';
import { heightOf, type Snippet, type Stretch, textOf } from './snippets.ts';

/** In points: how far below the page's first line a letterhead may stand, and how far below its edge that line may. */
const [LETTERHEAD_DEPTH, TOP_MARGIN] = [130, 105];
/** In points, from a name to its address. */
const ADDRESS_REACH = 18;
/** By the number of signs that a name is the issuer's. */
const TIES = [0, 0.6, 0.8, 0.9, 0.95, 0.97];
const REGISTRATION = /\b(?:iban|vat|abn|gstin|siret|kvk|hrb|ust|reg(?:istered|\.)?|p\. ?iva|[cn]if|tel|phone)\b|www\./i;
const ATTENTION = /^(?:attn|attention|c\/o|z\. ?Hd|t\.a\.v|herrn?|frau|mrs?|ms)\b/i;
const BARE_LEGAL_FORM = new RegExp(`^${LEGAL_FORM}$`, 'iu');
const DOMAIN = /(?:@|www\.)([\p{L}\d-]{4,})\./giu;

const squeeze = (text: string): string => plain(text).replaceAll(' ', '');
const standsFor = (meaning: string, role: string): boolean => meaning === role || mayStandFor(meaning, role);

/** The blocks that stand under a label such as "Bill to". */
function partiesUnder(labelled: Labelled[], isRole: (meaning: string) => boolean): Stretch[][] {
  return labelled
    .filter(
      ({ label }) =>
        label.some(isRole) &&
        label.every((meaning) => isRole(meaning) || /^(?:name|address|description)$/.test(meaning)),
    )
    .flatMap(({ places }) => places().flatMap(({ lines, tie }) => (tie > 0.9 ? [lines] : [])));
}

/** Lines on the first page that could be somebody's name, and are nobody's by a label. */
function freeNames(form: Form, labelled: Labelled[]): Snippet[] {
  const taken = partiesUnder(
    labelled,
    (meaning) => standsFor(meaning, 'seller') || standsFor(meaning, 'customer'),
  ).flat();
  const customers = partiesUnder(labelled, (meaning) => meaning === 'customer').flatMap((lines) =>
    lines.slice(0, 1).map(textOf),
  );
  const isTitle = (text: string): boolean =>
    /\b(?:agreement|contract|exhibit|schedule|copy|original|confidential)\b/i.test(text) ||
    labelMeanings(text).some((meaning) => hasRole(meaning, 'document'));
  return form.snippets.filter(
    (snippet) =>
      snippet.page === 1 &&
      /^[\p{L}\d][^:@]{2,70}$/u.test(snippet.text) &&
      (hasLegalForm(snippet.text) ||
        (!/^\d+,? |\d{3}|www\.|\d$/.test(snippet.text.replace(/ #\d+$/, '')) && !isTitle(snippet.text))) &&
      !form.isLabel(snippet) &&
      !customers.includes(snippet.text) &&
      !taken.some(({ element, start }) => element === snippet.element && start >= snippet.start && start < snippet.end),
  );
}

/** A name with the address under it, or after it on its line. */
function blockOf(form: Form, name: Snippet): Snippet[] {
  const follows = (line: Snippet, other: Snippet): boolean =>
    other.element === line.element &&
    !other.cell &&
    other.start - line.end < 4 &&
    other.left - line.right < 2 * heightOf(line);
  return form.stackFrom(name, Math.min(1.5, ADDRESS_REACH / heightOf(name))).flatMap((first) => {
    const line = [first];
    for (const other of form.rightOf(first)) if (follows(line.at(-1) as Snippet, other)) line.push(other);
    return line;
  });
}

/** The issuer's name is at the head of the page, or in the footer with its registration, and in its web address. */
function letterheads(form: Form, names: Snippet[]): Place[] {
  const firstPage = form.snippets.filter(({ page }) => page === 1);
  const top = Math.min(...firstPage.map((snippet) => snippet.top));
  const usual = firstPage.map(heightOf).sort((a, b) => a - b)[firstPage.length >> 1] ?? 0;
  const atHead = names.filter((name) => name.top < top + LETTERHEAD_DEPTH);
  const tallest = Math.max(1.15 * usual, ...atHead.map(heightOf));
  const highest = Math.min(TOP_MARGIN, ...atHead.map((name) => name.top));
  const isLargest = (name: Snippet): boolean => atHead.includes(name) && heightOf(name) > 0.97 * tallest;
  const domains = firstPage.flatMap(({ text }) => [...text.matchAll(DOMAIN)].map(([, domain = '']) => squeeze(domain)));
  return names.flatMap((name) => {
    if (!atHead.includes(name) && (!hasLegalForm(name.text) || name.cell)) return [];
    const block = blockOf(form, name);
    const [, next] = block;
    const wraps = next !== undefined && BARE_LEGAL_FORM.test(next.text);
    const [isFirm, key] = [wraps || hasLegalForm(name.text), squeeze(name.text)];
    // A logo shortens the name, which then takes its place.
    const logos = isFirm ? atHead.filter((other) => other !== name && key.startsWith(squeeze(other.text))) : [];
    const signs = [
      isFirm,
      [name, ...logos].some(isLargest),
      [name, ...logos].some((each) => each.top < highest + heightOf(each)),
      domains.some((domain) => key.startsWith(domain) || domain.startsWith(key)),
      [...block, ...(atHead.includes(name) ? [] : block.flatMap((line) => form.rightOf(line)))].some(({ text }) =>
        REGISTRATION.test(text),
      ),
    ];
    const isOpening = !names.some(
      (other) => other !== name && atHead.includes(other) && form.below(other, 0.75) === name,
    );
    const doubts = [!isOpening && !isFirm, block.some(({ text }) => ATTENTION.test(text))];
    const count = signs.filter(Boolean).length - doubts.filter(Boolean).length;
    return count > 0 ? { lines: block, wrapped: wraps ? 2 : 1, tie: TIES[count] ?? 0 } : [];
  });
}

/** A name over an address, as in the window of an envelope. */
function addressees(form: Form, names: Snippet[], letterhead: Place | undefined): Place[] {
  const issuer = letterhead?.lines[0] ? squeeze(textOf(letterhead.lines[0])) : undefined;
  const isIssuer = (name: Snippet): boolean =>
    issuer !== undefined && (squeeze(name.text).startsWith(issuer) || letterhead?.lines.includes(name) === true);
  const isStreet = ({ text }: Snippet): boolean =>
    /\d/.test(text) && /\p{L}{3}/u.test(text) && !/phone|fax|tel\b|:/i.test(text);
  const stacks = names
    .filter((name) => !isIssuer(name))
    .map((name) => form.stackFrom(name))
    .filter((stack) => stack.length > 2 && stack.slice(1, 3).some(isStreet));
  return stacks.slice(0, 1).map((stack) => placeOf(stack, 0.72));
}

/** Where a form prints its issuer and its addressee without a label. */
export function partyPlaces(form: Form, labelled: Labelled[], { name, description }: Wanted): Place[] {
  const asks = (role: 'issuer' | 'addressee'): boolean => name.some((meaning) => hasRole(meaning, role));
  const isIssuer = !asks('addressee') && (asks('issuer') || description.includes('seller'));
  if (!isIssuer && !asks('addressee')) return [];
  const names = freeNames(form, labelled);
  const heads = letterheads(form, names).sort((a, b) => b.tie - a.tie);
  const keyOf = ([line]: Stretch[]): string => (line ? squeeze(textOf(line)) : '');
  const sellers = partiesUnder(labelled, (meaning) => meaning === 'seller').map(keyOf);
  // An order is headed by its buyer.
  const isBuyers =
    form.context.join() === 'order' && sellers.length > 0 && !heads.some(({ lines }) => sellers.includes(keyOf(lines)));
  if (isIssuer) return isBuyers && name.includes('seller') ? [] : heads;
  return isBuyers ? heads.filter(({ tie }) => tie > 0.7) : addressees(form, names, heads[0]);
}
