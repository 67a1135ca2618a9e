import type { Embedder } from '../../models/embedder.ts';
import type { ParsedDocument } from '../../parse/document.ts';
import { bodyText, fileNameText, headingsText, openingText } from './document-text.ts';
import { findTitles } from './titles.ts';
import { countEach, isContentWord, stem, stemsOf, wordsOf } from './words.ts';

const BODY_CHARACTERS = 10_000;
const KEYWORDS = 24;
const MAX_TITLES = 8;

export interface Phrase {
  stems: string[];
  strength: number;
}

type Passage = 'title' | 'opening' | 'headings' | 'keywords';

/** What the classifier sees of a document. */
export interface Evidence {
  /** The likeliest first. */
  titles: Phrase[];
  fileName: string[];
  headings: Set<string>;
  /** How often each stem occurs in the first pages. */
  counts: Map<string, number>;
  length: number;
  passages: Record<Passage, string>;
  vectors: Partial<Record<Passage, Float32Array>>;
}

export function readEvidence(document: ParsedDocument, fileName: string, titleNames: Set<string>): Evidence {
  const titles = findTitles(document, titleNames).slice(0, MAX_TITLES);
  const words = wordsOf(bodyText(document, BODY_CHARACTERS)).filter(isContentWord);
  const frequent = [...countEach(words)].filter(([word]) => word.length > 2).sort(([, a], [, b]) => b - a);
  const keywords = frequent.slice(0, KEYWORDS).map(([word]) => word);
  const headings = headingsText(document);
  return {
    titles: titles.map(({ text, strength }) => ({ stems: stemsOf(text), strength })),
    fileName: stemsOf(fileNameText(fileName)),
    headings: new Set(stemsOf(headings)),
    counts: countEach(words.map(stem)),
    length: words.length,
    passages: {
      title: titles[0]?.text ?? '',
      opening: openingText(document, titles[0]),
      headings,
      keywords: keywords.join(' '),
    },
    vectors: {},
  };
}

/** A glance embeds only the title, at a tenth of the cost of a reading. */
export const DEPTHS = { glance: ['title'], reading: ['title', 'opening', 'headings', 'keywords'] } as const;
export type Depth = keyof typeof DEPTHS;

export async function withVectors(evidence: Evidence, depth: Depth, embedder: Embedder): Promise<Evidence> {
  const missing = DEPTHS[depth].filter((passage) => evidence.passages[passage] && !evidence.vectors[passage]);
  const vectors = await embedder.embed(missing.map((passage) => evidence.passages[passage]));
  const added = Object.fromEntries(missing.map((passage, i) => [passage, vectors[i]]));
  return { ...evidence, vectors: { ...evidence.vectors, ...added } };
}
