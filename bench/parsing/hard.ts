// Holds the parse of a file of test/fixtures/hard against its entry in expected.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toMarkdown } from '../../core/document/markdown.ts';
import type { ParsedDocument } from '../../core/document/parsed.ts';

/** Texts and patterns are looked for in the Markdown, with its white space collapsed. */
interface Expectation {
  contains?: string[];
  absent?: string[];
  in_order?: string[];
  matches?: string[];
  not_matches?: string[];
  /** Each is a whole row of some table. */
  table_rows?: string[][];
  no_table?: boolean;
  warning?: boolean;
  any_of?: Expectation[];
}

export const readExpectations = (folder: string): [file: string, expected: Expectation][] =>
  Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) as Record<string, Expectation>);

const plain = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

function isInOrder(text: string, [first, ...rest]: string[]): boolean {
  if (first === undefined) return true;
  const at = text.indexOf(plain(first));
  return at >= 0 && isInOrder(text.slice(at + plain(first).length), rest);
}

/** The checks that the document fails. */
export function faultsOf(document: ParsedDocument, expected: Expectation): string[] {
  const text = plain(toMarkdown(document));
  const rows = document.elements.flatMap((element) => element.rows ?? []).map((row) => row.map(plain).join('|'));
  const failing = <T>(name: string, items: T[] | undefined, holds: (item: T) => boolean): string[] =>
    (items ?? []).filter((item) => !holds(item)).map((item) => `${name} ${JSON.stringify(item)}`);
  const { in_order: order, any_of: choices } = expected;
  return [
    ...failing('contains', expected.contains, (part) => text.includes(plain(part))),
    ...failing('absent', expected.absent, (part) => !text.includes(plain(part))),
    ...failing('matches', expected.matches, (pattern) => new RegExp(pattern).test(text)),
    ...failing('not_matches', expected.not_matches, (pattern) => !new RegExp(pattern).test(text)),
    ...failing('table_rows', expected.table_rows, (row) => rows.includes(row.map(plain).join('|'))),
    ...failing('in_order', order && [order], (parts) => isInOrder(text, parts)),
    ...failing('any_of', choices && [choices], (all) => all.some((one) => faultsOf(document, one).length === 0)),
    ...(expected.no_table && rows.length > 0 ? ['no_table'] : []),
    ...(expected.warning && document.warnings.length === 0 ? ['warning'] : []),
  ];
}
