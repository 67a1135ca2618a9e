import { readFileSync } from 'node:fs';
import { packagePath } from '../../util/paths.ts';

/** What a corpus of contracts and an embedding model say about one stem. */
export interface LexiconEntry {
  /** How many in a million sentences have it. */
  frequency: number;
  /** Stems of like meaning, each with a likeness from 0 to 1. */
  similar: [stem: string, strength: number][];
  /** The stems that are typical of clauses whose heading has it, as a vector of length 1. */
  underHeading: [stem: string, strength: number][];
}

export const LEXICON_PATH = packagePath('assets', 'clauses', 'lexicon.tsv');

/** Added to each frequency, since the rarest words are not that much more telling than rare ones. */
const FREQUENCY_FLOOR = 300;

let lines: Map<string, string> | undefined;

function readLines(): Map<string, string> {
  const rows = readFileSync(LEXICON_PATH, 'utf8').split(/\r?\n/);
  return new Map(rows.filter((row) => /^\p{L}/u.test(row)).map((row) => [row.split('\t', 1)[0] ?? '', row]));
}

function toStrengths(column = ''): [string, number][] {
  return [...column.matchAll(/(\S+):(\d+)/g)].map(([, word = '', percent]) => [word, Number(percent) / 100]);
}

export function isInLexicon(word: string): boolean {
  lines ??= readLines();
  return lines.has(word);
}

export function lookUp(word: string): LexiconEntry {
  lines ??= readLines();
  const [, frequency = '0', similar, underHeading] = lines.get(word)?.split('\t') ?? [];
  return { frequency: Number(frequency), similar: toStrengths(similar), underHeading: toStrengths(underHeading) };
}

/** Inverse document frequency, over sentences. */
export const rarityOf = (word: string): number => Math.log(1e6 / (lookUp(word).frequency + FREQUENCY_FLOOR));
