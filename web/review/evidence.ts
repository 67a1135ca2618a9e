import type { ParsedDocument } from '../../core/document/parsed.ts';
import type { Citation, JsonValue } from '../../core/document/results.ts';
import { Body } from '../../core/extract/text/body.ts';
import type { Conventions } from '../../core/fields/conventions.ts';
import { findDates } from '../../core/fields/dates.ts';
import { findDurations } from '../../core/fields/durations.ts';
import { type TextSpan, tidy } from '../../core/fields/found.ts';
import { locatorOf } from '../../core/fields/locate.ts';
import { findNumbers } from '../../core/fields/numbers.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import type { Quote } from '../api.types.ts';

const MOST_MATCHES = 500;
/** A name or a date means the same wherever it stands. Any other value that is printed twice may be about two things. */
const SAME_ANYWHERE: Field['type'][] = ['party', 'date'];

/** A document's text, to look for words and values in. */
export interface Evidence {
  conventions: Conventions;
  search(words: string): Quote[];
  /** Where a typed value is printed, as far as that is beyond doubt. A match at one of the places `near` is. */
  cite(value: JsonValue, field: Field, near: Citation[]): Quote | undefined;
}

const spanToQuote = (body: Body, span: TextSpan): Quote => ({
  text: tidy(body.printed(span)),
  citations: body.cite(span),
});

const touch = ({ page, box: a }: Citation, { page: other, box: b }: Citation): boolean =>
  page === other && a[0] < b[2] && b[0] < a[2] && a[1] < (b[1] + b[3]) / 2 && (b[1] + b[3]) / 2 < a[3];

function leavesOf(value: JsonValue | undefined, field: Field): [JsonValue, Field][] {
  if (value === null || value === undefined) return [];
  if (field.type === 'array') return [value].flat().flatMap((item) => leavesOf(item, field.items));
  if (field.type !== 'object') return [[value, field]];
  const parts = new Map(Object.entries(value));
  return Object.entries(field.properties).flatMap(([name, property]) => leavesOf(parts.get(name), property));
}

export function evidenceOf(document: ParsedDocument, locale: string | undefined): Evidence {
  const body = new Body(document, locale);
  const { conventions } = body;
  const text = body.printed({ start: 0, end: body.text.length });

  function spansOf(value: JsonValue, { type }: Field): TextSpan[] {
    if (type === 'boolean' || type === 'enum') return [];
    const find = { date: findDates, duration: findDurations, number: findNumbers, integer: findNumbers }[
      type as string
    ];
    const same = (find?.(text, conventions) ?? []).filter((found) => found.value === value);
    if (same.length > 0 || typeof value !== 'string') return same;
    return locatorOf(text).exact(value);
  }

  function citeLeaf(value: JsonValue, field: Field, near: Citation[]): Quote | undefined {
    const quotes = spansOf(value, field)
      .slice(0, MOST_MATCHES)
      .map((span) => spanToQuote(body, span));
    const there = quotes.find(({ citations }) => citations.some((one) => near.some((other) => touch(one, other))));
    return there ?? (quotes.length === 1 || SAME_ANYWHERE.includes(field.type) ? quotes[0] : undefined);
  }

  return {
    conventions,
    search(words) {
      const escaped = tidy(words).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      const matches = [...text.matchAll(new RegExp(escaped.replaceAll(' ', '\\s+'), 'giu'))].slice(0, MOST_MATCHES);
      return matches.map(({ 0: found, index }) => spanToQuote(body, { start: index, end: index + found.length }));
    },
    cite(value, field, near) {
      const quotes = leavesOf(value, field).flatMap(([leaf, type]) => citeLeaf(leaf, type, near) ?? []);
      if (quotes.length === 0) return undefined;
      return { text: quotes.map((quote) => quote.text).join('; '), citations: quotes.flatMap((q) => q.citations) };
    },
  };
}
