import { nameToWords, termsOf } from '../question/terms.ts';
import { type Body, indexAt, perBody } from '../text/body.ts';
import { stemsOf } from '../text/words.ts';
import { type Section, sectionsOf } from './sections.ts';

const RELATED_SHARE = 0.6;
const HEADING_SHARE = 0.7;

const indexOf = perBody((body) => {
  const sections = sectionsOf(body);
  const headings = sections.map(({ heading }) => new Set(stemsOf(heading)));
  return body.sentences.map((sentence) => ({
    stems: new Set(stemsOf(body.slice(sentence))),
    heading: headings[indexAt(sections, sentence.start)] ?? new Set<string>(),
  }));
});

/** The clauses that bear on a yes/no question, the likeliest to decide it first. */
export function rankSections(body: Body, name: string, description = ''): { section: Section; score: number }[] {
  const sentences = indexOf(body);
  const ranked = sectionsOf(body).map((section) => ({ section, score: 0 }));
  const terms = termsOf(`${nameToWords(name)} ${description}`).map((term) => {
    const holding = sentences.filter(({ stems }) => stems.has(term.stem)).length;
    return { ...term, weight: term.weight * Math.log(1 + sentences.length / (3 + holding)) };
  });
  for (const [index, { stems, heading }] of sentences.entries()) {
    const score = terms.reduce((sum, { stem, related, weight }) => {
      const met = (words: Set<string>): number =>
        words.has(stem) ? 1 : RELATED_SHARE * Number([...related].some((word) => words.has(word)));
      return sum + weight * (met(stems) + HEADING_SHARE * met(heading));
    }, 0);
    const entry = ranked[indexAt(sectionsOf(body), body.sentences[index]?.start ?? 0)];
    if (entry) entry.score = Math.max(entry.score, score);
  }
  return ranked.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
}
