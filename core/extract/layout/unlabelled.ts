import type { Conventions } from '../../fields/conventions.ts';
import { findDates } from '../../fields/dates.ts';
import { findNumbers } from '../../fields/numbers.ts';
import type { Form } from './form.ts';
import { isPlainDate, scoreLabel, type Wanted } from './labels.ts';
import { partyPlaces } from './letterhead.ts';
import type { Labelled } from './pairs.ts';
import { type Place, placeOf } from './places.ts';
import { cellsOf, type Snippet, textOf } from './snippets.ts';

const PARTY_KINDS = ['party', 'address', 'email', 'phone'];

const isInSameColumn = (a: Snippet, b: Snippet): boolean =>
  a !== b && a.element === b.element && a.cell !== undefined && a.cell.column === b.cell?.column;

/** A date on its own, or after the name of a town. */
function datePlaces(form: Form, labelled: Labelled[]): Place[] {
  const dated = form.snippets.filter(({ page, text }) => {
    const [date] = page === 1 ? findDates(text) : [];
    return (
      date !== undefined &&
      /^(?:\p{L}+(?: \p{L}+)?, (?:den |le )?)?$/u.test(text.slice(0, date.start)) &&
      /^(?:,? (?:at )?\d\d?:\d\d.*)?$/i.test(text.slice(date.end))
    );
  });
  const claimed = labelled
    .filter(({ label }) => label.some((meaning) => /date|^(?:start|end|delivery)$/.test(meaning)))
    .flatMap(({ places }) => places().flatMap(({ lines, tie }) => (tie > 0.9 ? lines.slice(0, 1) : [])));
  return dated
    .filter((snippet) => !claimed.includes(snippet) && !dated.some((other) => isInSameColumn(snippet, other)))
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

/** The values that forms print without a label: the letterhead, the addressee, the date, a column's sum. */
export function unlabelledPlaces(form: Form, labelled: Labelled[], wanted: Wanted, conventions: Conventions): Place[] {
  const { kind } = wanted.question;
  const asksFor = (meaning: string): boolean => scoreLabel(wanted, [meaning], form.context) > 0.75;
  if (!form.isLaidOut) return [];
  if (PARTY_KINDS.includes(kind)) return partyPlaces(form, labelled, wanted);
  if (isPlainDate(wanted, form.context)) return datePlaces(form, labelled);
  return kind === 'amount' && asksFor('total') ? sumPlaces(form, conventions) : [];
}
