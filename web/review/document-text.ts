import type { ParsedDocument } from '../../core/document/parsed.ts';
import type { Citation, JsonValue } from '../../core/document/results.ts';
import { Body } from '../../core/extract/text/body.ts';
import type { Conventions } from '../../core/fields/conventions.ts';
import { type Found, type TextSpan, tidy } from '../../core/fields/found.ts';
import { locatorOf } from '../../core/fields/locate.ts';
import { fieldType, type ScalarType } from '../../core/fields/registry.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import { memberOf } from '../../core/publish/field-columns.ts';
import type { PageQuote } from '../api/answers.ts';
import { overlap, placeItems } from './cells.ts';

const MAX_MATCHES = 500;
/** Such a value means the same wherever it stands. Any other that is printed twice may be about two things. */
const SAME_ANYWHERE: Field['type'][] = ['party', 'date', 'address', 'email', 'phone', 'identifier'];

/** A document's text, to look for words and values in. */
export interface DocumentText {
  conventions: Conventions;
  search(words: string): PageQuote[];
  /** Where a typed value is printed, as far as that is beyond doubt. A match at one of the places `near` is. */
  cite(value: JsonValue, field: Field, near: Citation[]): PageQuote | undefined;
  /** For a list of objects: where each item's properties are printed. Undefined for any other field. */
  cells(value: JsonValue, field: Field, near: Citation[]): Map<string, PageQuote>[] | undefined;
}

const spanToQuote = (body: Body, span: TextSpan): PageQuote => ({
  text: tidy(body.printed(span)),
  citations: body.cite(span),
});

function leavesOf(value: JsonValue, field: Field): [JsonValue, Field][] {
  if (value === null) return [];
  if (field.type === 'array') return [value].flat().flatMap((item) => leavesOf(item, field.items));
  if (field.type !== 'object') return [[value, field]];
  return Object.entries(field.properties).flatMap(([name, property]) => leavesOf(memberOf(value, name), property));
}

export function documentTextOf(document: ParsedDocument, locale: string | undefined): DocumentText {
  const body = new Body(document, locale);
  const { conventions } = body;
  const text = body.printed({ start: 0, end: body.text.length });
  const foundByType = new Map<ScalarType, Found<JsonValue>[]>();

  function spansOf(value: string | number, type: ScalarType): TextSpan[] {
    const found = foundByType.get(type) ?? fieldType(type).find?.(text, conventions) ?? [];
    foundByType.set(type, found);
    const same = found.filter((each) => each.value === value);
    return same.length > 0 || typeof value === 'number' ? same : locatorOf(text).exact(value);
  }

  /** `known` makes equal values share their matches. */
  function matchesOf(whole: JsonValue, { type }: Field, known = new Map<string, PageQuote[]>()): PageQuote[] {
    const value = type === 'amount' ? memberOf(whole, 'amount') : whole;
    if (type === 'enum' || type === 'array' || type === 'object') return [];
    if (typeof value !== 'string' && typeof value !== 'number') return [];
    const soughtAs = typeof value === 'number' ? 'number' : type;
    const key = `${soughtAs} ${value}`;
    const matches =
      known.get(key) ??
      spansOf(value, soughtAs)
        .slice(0, MAX_MATCHES)
        .map((span) => spanToQuote(body, span));
    known.set(key, matches);
    return matches;
  }

  function citeLeaf(value: JsonValue, field: Field, near: Citation[]): PageQuote | undefined {
    const quotes = matchesOf(value, field);
    const there = quotes.find(({ citations }) => citations.some((one) => near.some((other) => overlap(one, other))));
    return there ?? (quotes.length === 1 || SAME_ANYWHERE.includes(field.type) ? quotes[0] : undefined);
  }

  const cells: DocumentText['cells'] = (value, field, near) => {
    if (field.type !== 'array' || field.items.type !== 'object') return undefined;
    const properties = Object.entries(field.items.properties);
    const known = new Map<string, PageQuote[]>();
    const items = (Array.isArray(value) ? value : []).map(
      (item) => new Map(properties.map(([name, property]) => [name, matchesOf(memberOf(item, name), property, known)])),
    );
    return placeItems(items, near);
  };

  return {
    conventions,
    cells,
    search(words) {
      const escaped = tidy(words).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      const matches = [...text.matchAll(new RegExp(escaped.replaceAll(' ', '\\s+'), 'giu'))].slice(0, MAX_MATCHES);
      return matches.map(({ 0: found, index }) => spanToQuote(body, { start: index, end: index + found.length }));
    },
    cite(value, field, near) {
      const quotes =
        cells(value, field, near)?.flatMap((item) => [...item.values()]) ??
        leavesOf(value, field).flatMap(([leaf, type]) => citeLeaf(leaf, type, near) ?? []);
      if (quotes.length === 0) return undefined;
      return { text: quotes.map((quote) => quote.text).join('; '), citations: quotes.flatMap((q) => q.citations) };
    },
  };
}
