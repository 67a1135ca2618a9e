import type { Embedder } from '../../models/embedder.ts';
import { isGenre, type Label, nearnessTo, toLabels } from './labels.ts';
import { lexicon } from './lexicon.ts';
import { titleNames } from './titles.ts';
import { countEach, indexOfPhrase, spokenName, stem, stemsOf, wordsOf } from './words.ts';

/** One thing that a document may be: a user's type, or a common kind. */
export interface Candidate extends Label {
  /** The type that it counts for; null for a kind that is none of the types. */
  type: string | null;
  isKind: boolean;
}

export interface Candidates {
  types: string[];
  all: Candidate[];
  kinds: Label[];
  /** The type that stands for "none of the others", if there is one. */
  catchAll: string | null;
  titleNames: Set<string>;
  /** How well a stem tells the candidates apart, from 0 to 1. */
  rarity(root: string): number;
}

export interface CommonLabels {
  kinds: Label[];
  families: Label[];
}

interface TypeLabel extends Label {
  type: string;
  description: string[];
}

/** In standard deviations: a type that is this near to a kind is that kind under another name. */
const SAME_MEANING = 3.3;
const AGREEMENT = stem('agreement');

const sameWords = (a: string[], b: string[]): boolean => a.length === b.length && a.every((word) => b.includes(word));
const anyNames = (a: Label, b: Label, test: (a: string[], b: string[]) => boolean): boolean =>
  a.names.some((first) => b.names.some((second) => test(first, second)));

/** Types of contract are often named without the word: `supply` for "supply agreement". */
const sameName = (type: Label, kind: Label): boolean =>
  anyNames(type, kind, (own, other) => sameWords(own, other) || sameWords([...own, AGREEMENT], other));

/** "Commercial lease" is a case of "lease". */
const isCaseOf = (narrow: string[], broad: string[]): boolean =>
  narrow.at(-1) === broad.at(-1) && broad.every((word) => narrow.includes(word));

function meaningOf(type: Label, { kinds, families }: CommonLabels): Label | undefined {
  const known = [...families, ...kinds];
  const nearness = nearnessTo(
    type.vector,
    known.map((label) => label.vector),
  );
  const nearest = known.reduce((best, label) => (nearness(label.vector) > nearness(best.vector) ? label : best));
  return nearness(nearest.vector) >= SAME_MEANING ? nearest : undefined;
}

/** For each common kind, the types that it is another name for, a case of, or the general form of. */
function ownersOfKinds(types: TypeLabel[], common: CommonLabels): TypeLabel[][] {
  const known = [...common.families, ...common.kinds];
  const unknown = types.filter((type) => !known.some((label) => sameName(type, label)));
  const meanings = new Map(unknown.map((type) => [type, meaningOf(type, common)]));
  const familyOf = (type: TypeLabel): Label =>
    common.families.find((family) => sameName(type, family) || meanings.get(type) === family) ?? type;
  const widened = new Map(types.map((type) => [type, familyOf(type)]));
  const isListedIn = (type: TypeLabel, name: string[]): boolean => indexOfPhrase(type.description, name) >= 0;

  return common.kinds.map((kind) => {
    const closestFirst = [
      () => types.filter((type) => sameName(type, kind)),
      () => unknown.filter((type) => anyNames(type, kind, isCaseOf) || meanings.get(type) === kind),
      () => unknown.filter((type) => kind.names.some((name) => isListedIn(type, name))),
      () => types.filter((type) => anyNames(kind, widened.get(type) ?? type, isCaseOf)),
    ];
    return closestFirst.reduce<TypeLabel[]>((owners, find) => (owners.length > 0 ? owners : find()), []);
  });
}

function rarityAmong(labels: Label[]): (root: string) => number {
  const counts = countEach(labels.flatMap((label) => [...new Set([...label.names.flat(), ...label.described])]));
  return (root) => (isGenre(root) ? 0.25 : 1 - Math.log(counts.get(root) ?? 1) / Math.log(labels.length + 1));
}

/** What a document can be, given each type's description. */
export async function toCandidates(
  descriptions: Record<string, string>,
  common: CommonLabels,
  embedder: Embedder,
): Promise<Candidates> {
  const isCatchAll = (type: string): boolean =>
    lexicon.catchAllNames.has(
      wordsOf(spokenName(type))
        .join(' ')
        .replace(/ (?:documents?|types?)$/, ''),
    );
  const catchAll = Object.keys(descriptions).find(isCatchAll) ?? null;
  const entries = Object.entries(descriptions).filter(([type]) => type !== catchAll);
  const named = entries.map(([type, description]) => ({ names: [spokenName(type)], description }));
  const types = (await toLabels(named, embedder)).map((label, i): TypeLabel => {
    const [type = '', description = ''] = entries[i] ?? [];
    return { ...label, type, description: stemsOf(description) };
  });
  const owners = ownersOfKinds(types, common);
  const kinds = common.kinds.flatMap((kind, i) =>
    (owners[i]?.length ? owners[i] : [{ type: null }]).map(({ type }) => ({ ...kind, type, isKind: true })),
  );
  return {
    types: Object.keys(descriptions),
    all: [...types.map((type) => ({ ...type, isKind: false })), ...kinds],
    kinds: common.kinds,
    catchAll,
    titleNames: titleNames(named.flatMap(({ names }) => names)),
    rarity: rarityAmong([...types, ...common.kinds]),
  };
}
