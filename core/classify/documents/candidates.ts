import type { Embedder } from '../../embeddings/embedder.ts';
import type { CommonLabels } from './common-labels.ts';
import { isGenre, type KindLabel, namesContract, toLabels } from './labels.ts';
import { lexicon } from './lexicon.ts';
import { ownership, type TypeLabel } from './ownership.ts';
import { type TitleNames, titleNames } from './titles.ts';
import { countEach, spokenName, wordsOf } from './words.ts';

/** One thing that a document may be: a user's type, or a common kind. */
export interface Candidate extends KindLabel {
  /** The type that it counts for; null for a kind that is none of the types. */
  type: string | null;
  isKind: boolean;
  /** Undefined for a type whose name and kinds do not tell. */
  isContract: boolean | undefined;
}

export interface Candidates {
  all: Candidate[];
  kinds: KindLabel[];
  /** The type that stands for "none of the others", if there is one. */
  catchAll: string | null;
  /** The type that stands for contracts in general, if there is one. */
  anyContract: string | null;
  /** Whether each type is some common kind. */
  allFamiliar: boolean;
  titleNames: TitleNames;
  /** How well a stem tells the candidates apart, from 0 to 1. */
  rarity(root: string): number;
}

const GENRE_RARITY = 0.25;

function rarityAmong(labels: KindLabel[]): (root: string) => number {
  const counts = countEach(labels.flatMap((label) => [...new Set([...label.names.flat(), ...label.described])]));
  const rarity = (root: string, count: number): number =>
    isGenre(root) ? GENRE_RARITY : 1 - Math.log(count) / Math.log(labels.length + 1);
  const rarities = new Map([...counts].map(([root, count]) => [root, rarity(root, count)]));
  return (root) => rarities.get(root) ?? 1;
}

const isCatchAll = (type: string): boolean =>
  lexicon.catchAllNames.has(wordsOf(spokenName(type).replace(/\W(?:documents?|types?)$/i, '')).join(' '));

/** What a document can be, given each type's description. */
export async function toCandidates(
  descriptions: Record<string, string>,
  common: CommonLabels,
  embedder: Embedder,
): Promise<Candidates> {
  const catchAll = Object.keys(descriptions).find(isCatchAll) ?? null;
  const entries = Object.entries(descriptions).filter(([type]) => type !== catchAll);
  const named = entries.map(([type, description]) => ({ names: [spokenName(type)], description }));
  const types = (await toLabels(named, embedder)).map((label, i): TypeLabel => {
    const [type = '', description = ''] = entries[i] ?? [];
    return { ...label, type, description };
  });
  const ownersOf = ownership(types, common);
  const kinds = common.kinds.flatMap((kind): Candidate[] => {
    const owners = ownersOf(kind).map(({ type }) => type);
    const isContract = namesContract(kind);
    return (owners.length > 0 ? owners : [null]).map((type) => ({ ...kind, type, isKind: true, isContract }));
  });
  const isContract = (label: TypeLabel): boolean | undefined => {
    const owned = new Set(kinds.filter(({ type }) => type === label.type).map((kind) => kind.isContract));
    return namesContract(label) || (owned.size === 1 ? owned.has(true) : undefined);
  };
  return {
    all: [...types.map((type) => ({ ...type, isKind: false, isContract: isContract(type) })), ...kinds],
    kinds: common.kinds,
    catchAll,
    anyContract: common.families.filter(namesContract).flatMap(ownersOf)[0]?.type ?? null,
    allFamiliar: types.every(({ type }) => kinds.some((kind) => kind.type === type)),
    titleNames: titleNames(named.flatMap(({ names }) => names)),
    rarity: rarityAmong([...types, ...common.kinds]),
  };
}
