import type { Candidate, Candidates } from './candidates.ts';
import type { Evidence } from './evidence.ts';
import { isGenre, nearnessTo } from './labels.ts';

/** Signs that a document is a candidate. None has a negative weight. */
export const SIGNS = [
  'titleHasName',
  'titleIsName',
  'titleStartsWithName',
  'titleEndsWithName',
  'titleHasDescribed',
  'anyTitleHasName',
  'fileHasName',
  'fileEndsWithName',
  'fileHasDescribed',
  'headingsHaveName',
  'bodyHasName',
  'bodyHasDescribed',
  'titleNearName',
  'titleNear',
  'openingNear',
  'headingsNear',
  'keywordsNear',
] as const;
const PRIORS = ['ownedKind', 'rivalKind', 'rivalSharesTitle', 'unknownKind', 'unknownKindTitled'] as const;
export const FEATURES = [...SIGNS, ...PRIORS];
type Features = Partial<Record<(typeof FEATURES)[number], number>>;

/** One way to read a document, and the type that it counts for. */
export interface Option {
  type: string | null;
  features: number[];
}

type Rarity = Candidates['rarity'];

const total = (stems: string[], value: (root: string) => number): number =>
  stems.reduce((sum, root) => sum + value(root), 0);
const best = <T>(items: T[], value: (item: T) => number): number =>
  items.reduce((most, item) => Math.max(most, value(item)), 0);

/** The words that set a name apart: "supply" in "supply agreement", but "invoice" in "invoice". */
const telling = (name: string[]): string[] => (name.every(isGenre) ? name : name.filter((root) => !isGenre(root)));

/** How much of a name a phrase holds. Half a name is little, and a "hosting invoice" is no "hosting agreement". */
function nameIn(phrase: string[], name: string[], rarity: Rarity): number {
  const share = total(name, (root) => (phrase.includes(root) ? rarity(root) : 0)) / (total(name, rarity) || 1);
  if (share === 0) return 0;
  const otherGenre = name.some(isGenre) && phrase.some(isGenre) && !name.some((r) => isGenre(r) && phrase.includes(r));
  return share ** 2 * (otherGenre ? 0.3 : 1);
}

type Match = Record<'has' | 'is' | 'starts' | 'ends' | 'described', number>;

function phraseMatch(phrase: string[], candidate: Candidate, rarity: Rarity): Match {
  const words = telling(phrase.slice(0, phrase.findLastIndex(isGenre) + 1 || undefined));
  const over = (value: (name: string[]) => number): number =>
    best(candidate.names, (name) => {
      const held = nameIn(phrase, name, rarity);
      return held && held * value(name);
    });
  const head = phrase.findLast(isGenre) ?? '';
  return {
    has: over(() => 1),
    is: over((name) => total(phrase, (root) => (name.includes(root) ? rarity(root) : 0)) / total(phrase, rarity)),
    starts: over((name) => Number(name.includes(words[0] ?? ''))),
    ends: over((name) => Number(name.includes(words.at(-1) ?? '') || telling(name).includes(head))),
    described: Math.min(
      1.5,
      total(candidate.described, (root) => (phrase.includes(root) && !isGenre(root) ? rarity(root) : 0)),
    ),
  };
}

function wordFeatures(evidence: Evidence, candidate: Candidate, rarity: Rarity): Features {
  const { titles, counts, headings } = evidence;
  const strength = titles[0]?.strength ?? 0;
  const title = phraseMatch(titles[0]?.stems ?? [], candidate, rarity);
  const file = phraseMatch(evidence.fileName, candidate, rarity);
  // Per thousand words, but one mention in a short text is not frequent.
  const frequency = (root: string): number => Math.log1p((1000 * (counts.get(root) ?? 0)) / (evidence.length + 300));
  const names = candidate.names.map(telling).filter((name) => name.length > 0);
  return {
    titleHasName: strength * title.has,
    titleIsName: strength * title.is,
    titleStartsWithName: strength * title.starts,
    titleEndsWithName: strength * title.ends,
    titleHasDescribed: strength * title.described * (1 - title.has),
    anyTitleHasName: best(titles, (one) => one.strength * best(candidate.names, (n) => nameIn(one.stems, n, rarity))),
    fileHasName: file.has,
    fileEndsWithName: file.ends,
    fileHasDescribed: file.described * (1 - file.has),
    headingsHaveName: best(names, (name) => Number(name.every((root) => headings.has(root)))),
    bodyHasName: best(names, (name) => Math.min(...name.map(frequency))),
    bodyHasDescribed:
      total(candidate.described, (root) => rarity(root) * frequency(root)) / (total(candidate.described, rarity) + 2),
  };
}

function vectorFeatures({ vectors, titles }: Evidence, { kinds }: Candidates): (candidate: Candidate) => Features {
  const measure = (vector: Float32Array | undefined, side: 'vector' | 'nameVector') => {
    if (!vector) return (): number => 0;
    const nearness = nearnessTo(
      vector,
      kinds.map((kind) => kind[side]),
    );
    return (candidate: Candidate): number => nearness(candidate[side]);
  };
  const strength = titles[0]?.strength ?? 0;
  const [titleName, title] = [measure(vectors.title, 'nameVector'), measure(vectors.title, 'vector')];
  const opening = measure(vectors.opening, 'vector');
  const headings = measure(vectors.headings, 'vector');
  const keywords = measure(vectors.keywords, 'vector');
  return (candidate) => ({
    titleNearName: strength * titleName(candidate),
    titleNear: strength * title(candidate),
    openingNear: opening(candidate),
    headingsNear: headings(candidate),
    keywordsNear: keywords(candidate),
  });
}

/** An option for each candidate, and one for a kind that nobody has named. */
export function toOptions(evidence: Evidence, candidates: Candidates): Option[] {
  const near = vectorFeatures(evidence, candidates);
  const rows = candidates.all.map((candidate) => ({
    candidate,
    signs: Object.assign(wordFeatures(evidence, candidate, candidates.rarity), near(candidate)),
  }));
  const typeInTitle = best(rows, ({ candidate, signs }) => (candidate.type === null ? 0 : (signs.titleHasName ?? 0)));
  const option = (type: string | null, features: Features): Option => ({
    type: type ?? candidates.catchAll,
    features: FEATURES.map((name) => features[name] ?? 0),
  });
  const options = rows.map(({ candidate: { type, isKind, names }, signs }) => {
    if (type !== null) return option(type, Object.assign(signs, { ownedKind: Number(isKind) }));
    // A "License and Hosting Agreement" is a hosting agreement to a user who has no type for licenses.
    const shared = names.every((name) => name.length > 1) ? typeInTitle * (signs.titleHasName ?? 0) : 0;
    return option(null, Object.assign(signs, { rivalKind: 1, rivalSharesTitle: shared }));
  });
  return [...options, option(null, { unknownKind: 1, unknownKindTitled: evidence.titles[0]?.strength ?? 0 })];
}
