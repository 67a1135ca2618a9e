import type { Candidate, Candidates } from './candidates.ts';
import type { Evidence } from './evidence.ts';
import { nearnessTo } from './labels.ts';
import { largest, nameIn, phraseMatch, type Rarity, telling, total } from './phrases.ts';
import { specificity } from './specificity.ts';

/** Signs that a document is a candidate. None has a negative weight. */
export const SIGNS = [
  'titleHasName',
  'titleHasRareName',
  'titleHasSpecificName',
  'titleIsName',
  'titleFirstSubject',
  'titleLastSubject',
  'titleHasDescribed',
  'unnamedTitleHasDescribed',
  'anyTitleHasName',
  'fileHasName',
  'fileLastSubject',
  'fileHasDescribed',
  'headingsHaveName',
  'bodyHasName',
  'bodyHasSpecificName',
  'bodyHasDescribed',
  'bodyHasSpecificDescribed',
  'cues',
  'contractCues',
  'titleNear',
  'openingNear',
  'keywordsNear',
] as const;
const PRIORS = [
  'contract',
  'noContract',
  'ownedKind',
  'rivalKind',
  'rivalSharesTitle',
  'unknownKind',
  'unknownKindTitled',
] as const;
export const FEATURES = [...SIGNS, ...PRIORS];
type Features = Partial<Record<(typeof FEATURES)[number], number>>;

/** One way to read a document, and the type that it counts for. */
export interface Option {
  type: string | null;
  features: number[];
}

/** One cue may be chance, and beyond a few they tell nothing new. */
const CUES = { ignored: 1, most: 6 };

function wordFeatures(evidence: Evidence, candidate: Candidate, rarity: Rarity): Features {
  const { titles, counts, headings, surface } = evidence;
  const strength = titles[0]?.strength ?? 0;
  const title = phraseMatch(titles[0] ?? { stems: [] }, candidate, rarity);
  const file = phraseMatch(evidence.fileName, candidate, rarity);
  // Per thousand words, but one mention in a short text is not frequent.
  const frequency = (root: string): number => Math.log1p((1000 * (counts.get(root) ?? 0)) / (evidence.length + 300));
  const { names, described } = candidate;
  const nameFrequency = (name: string[]): number => Math.min(...name.map(frequency));
  const describedFrequency = (weight: Rarity): number =>
    total(described, (root) => weight(root) * frequency(root)) / (total(described, weight) + 2);
  const tellingNames = names.map(telling).filter((name) => name.length > 0);
  const cues = candidate.cues.filter((cue) => surface.includes(` ${cue} `)).length;
  return {
    titleHasName: strength * title.has,
    titleHasRareName: strength * title.rare,
    titleHasSpecificName: strength * title.specific,
    titleIsName: strength * title.is,
    titleFirstSubject: strength * title.first,
    titleLastSubject: strength * title.last,
    titleHasDescribed: strength * title.described,
    anyTitleHasName: largest(titles, (one) => one.strength * largest(names, (name) => nameIn(one, name, rarity))),
    fileHasName: file.has,
    fileLastSubject: file.last,
    fileHasDescribed: file.described,
    headingsHaveName: Number(tellingNames.some((name) => name.every((root) => headings.has(root)))),
    bodyHasName: largest(tellingNames, nameFrequency),
    bodyHasSpecificName: largest(tellingNames, (name) => nameFrequency(name) * largest(name, specificity)),
    bodyHasDescribed: describedFrequency(rarity),
    bodyHasSpecificDescribed: describedFrequency((root) => rarity(root) * specificity(root)),
    [candidate.isContract ? 'contractCues' : 'cues']: Math.max(0, Math.min(CUES.most, cues) - CUES.ignored),
    contract: Number(candidate.isContract === true),
    noContract: Number(candidate.isContract === false),
  };
}

function vectorFeatures({ vectors, titles }: Evidence, { kinds }: Candidates): (candidate: Candidate) => Features {
  const background = kinds.map((kind) => kind.vector);
  const [title, opening, keywords] = [vectors.title, vectors.opening, vectors.keywords].map(
    (vector) => vector && nearnessTo(vector, background),
  );
  return ({ vector }) => ({
    titleNear: title && (titles[0]?.strength ?? 0) * title(vector),
    openingNear: opening?.(vector),
    keywordsNear: keywords?.(vector),
  });
}

/** An option for each candidate, and one for a kind that nobody has named. */
export function toOptions(evidence: Evidence, candidates: Candidates): Option[] {
  const near = vectorFeatures(evidence, candidates);
  const rows = candidates.all.map((candidate) => ({
    candidate,
    signs: Object.assign(wordFeatures(evidence, candidate, candidates.rarity), near(candidate)),
  }));
  const typeInTitle = largest(rows, (row) => (row.candidate.type === null ? 0 : (row.signs.titleHasName ?? 0)));
  // A description's word in the title tells most when the title names no candidate.
  const titleIsUnnamed = 1 - largest(rows, ({ signs }) => signs.titleHasName ?? 0);
  for (const { signs } of rows) signs.unnamedTitleHasDescribed = titleIsUnnamed * (signs.titleHasDescribed ?? 0);
  const option = (type: string | null, features: Features): Option => ({
    type: type ?? candidates.catchAll,
    features: FEATURES.map((name) => features[name] ?? 0),
  });
  const options = rows.map(({ candidate: { type, isKind, isContract }, signs }) => {
    if (type !== null) return option(type, Object.assign(signs, { ownedKind: Number(isKind) }));
    // A "License and Hosting Agreement" is a hosting agreement to a user who has no type for licenses.
    const shared = isContract ? typeInTitle * (signs.titleHasName ?? 0) : 0;
    return option(null, Object.assign(signs, { rivalKind: 1, rivalSharesTitle: shared }));
  });
  const unknown = { unknownKind: 1, unknownKindTitled: evidence.titles[0]?.strength };
  return [...options, option(evidence.contractLikeness > 0.5 ? candidates.anyContract : null, unknown)];
}
