import type { ParsedDocument } from '../../document/parsed.ts';
import type { Embedder } from '../../embeddings/embedder.ts';
import { bodyText, fileNameText, headingsText, openingText } from './document-text.ts';
import { lexicon } from './lexicon.ts';
import { type NamePhrase, toPhrase } from './phrases.ts';
import { findTitles, type TitleNames } from './titles.ts';
import { countEach, isContentWord, stem, wordsOf } from './words.ts';

const BODY_CHARACTERS = 10_000;
const FIRST_PAGE_WORDS = 500;
const KEYWORDS = 24;
const MAX_TITLES = 8;
/** A text in which this share of the words are contract words is surely a contract. */
const CONTRACT_WORD_SHARE = 0.015;

const PASSAGES = ['title', 'opening', 'keywords'] as const;
type Passage = (typeof PASSAGES)[number];

/** What the classifier sees of a document. */
export interface TypeEvidence {
  /** The likeliest first. */
  titles: (NamePhrase & { strength: number })[];
  fileName: NamePhrase;
  headings: Set<string>;
  /** The words of the first page and the headings, each between spaces. */
  firstPageWords: string;
  /** How often each stem occurs in the first pages. */
  counts: Map<string, number>;
  length: number;
  /** From 0 to 1: how much its wording is that of a contract. */
  contractLikeness: number;
  passages: Record<Passage, string>;
  vectors: Partial<Record<Passage, Float32Array>>;
}

function contractLikeness(words: string[]): number {
  // Any letter or invoice may mention an agreement once.
  const found = Math.max(0, words.filter((word) => lexicon.contractWords.has(word)).length - 1);
  return Math.min(1, found / (words.length + 50) / CONTRACT_WORD_SHARE);
}

export function readEvidence(document: ParsedDocument, fileName: string, titleNames: TitleNames): TypeEvidence {
  const titles = findTitles(document, titleNames).slice(0, MAX_TITLES);
  const words = wordsOf(bodyText(document, BODY_CHARACTERS));
  const content = words.filter(isContentWord);
  const frequent = [...countEach(content)].filter(([word]) => word.length > 2).sort(([, a], [, b]) => b - a);
  const keywords = frequent.slice(0, KEYWORDS).map(([word]) => word);
  const headings = wordsOf(headingsText(document));
  return {
    titles: titles.map(({ text, strength }) => ({ ...toPhrase(text), strength })),
    fileName: toPhrase(fileNameText(fileName)),
    headings: new Set(headings.map(stem)),
    firstPageWords: ` ${[...words.slice(0, FIRST_PAGE_WORDS), ...headings].join(' ')} `,
    counts: countEach(content.map(stem)),
    length: content.length,
    contractLikeness: contractLikeness(words),
    passages: { title: titles[0]?.text ?? '', opening: openingText(document, titles[0]), keywords: keywords.join(' ') },
    vectors: {},
  };
}

/** The costly part: the embeddings of the passages. */
export async function withVectors(evidence: TypeEvidence, embedder: Embedder): Promise<TypeEvidence> {
  const present = PASSAGES.filter((passage) => evidence.passages[passage] !== '');
  const vectors = await embedder.embed(present.map((passage) => evidence.passages[passage]));
  return { ...evidence, vectors: Object.fromEntries(present.map((passage, i) => [passage, vectors[i]])) };
}
