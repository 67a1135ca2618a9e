import { dot } from '../../embeddings/embedder.ts';
import type { CommonLabels } from './common-labels.ts';
import { AGREEMENT, isGenre, type KindLabel, namesContract, nearnessTo } from './labels.ts';
import { stemsOf } from './words.ts';

export interface TypeLabel extends KindLabel {
  type: string;
  description: string;
}

/** A type that is this near to a kind, by both measures, is that kind under another name. */
const SAME_MEANING = { deviations: 3.3, cosine: 0.55 };
const BETWEEN_ITEMS = /[,;:.()/]|\b(?:and|or|such as|including|like)\b/i;

const sameWords = (a: string[], b: string[]): boolean => a.length === b.length && a.every((word) => b.includes(word));
const anyNames = (a: KindLabel, b: KindLabel, test: (a: string[], b: string[]) => boolean): boolean =>
  a.names.some((first) => b.names.some((second) => test(first, second)));

/** Types of contract are often named without the word: `supply` for "supply agreement". */
const sameName = (type: KindLabel, kind: KindLabel): boolean =>
  anyNames(type, kind, (own, other) => sameWords(own, other) || sameWords([...own, AGREEMENT], other));

/** "Commercial lease" is a case of "lease". */
const isCaseOf = (narrow: string[], broad: string[]): boolean =>
  narrow.at(-1) === broad.at(-1) && broad.every((word) => narrow.includes(word));

/** As in "Invoices, receipts and bank statements". */
const listedItems = ({ description }: TypeLabel): string[][] => description.split(BETWEEN_ITEMS).map(stemsOf);

function meaningOf(type: KindLabel, known: KindLabel[]): KindLabel | undefined {
  const { vector, names } = type;
  if (vector.length === 0) return undefined;
  const nearness = nearnessTo(
    vector,
    known.map((label) => label.vector),
  );
  const nearest = known.reduce((best, label) => (nearness(label.vector) > nearness(best.vector) ? label : best));
  const same =
    nearness(nearest.vector) >= SAME_MEANING.deviations && dot(vector, nearest.vector) >= SAME_MEANING.cosine;
  // A maintenance log has the subject of a maintenance agreement, but is none.
  const otherGenre = namesContract(nearest) && !namesContract(type) && names.flat().some(isGenre);
  return same && !otherGenre ? nearest : undefined;
}

/** Gives, for a common kind, the types that are another name for it, a case of it, or its general form. */
export function ownership(types: TypeLabel[], { families, kinds }: CommonLabels): (kind: KindLabel) => TypeLabel[] {
  const known = [...families, ...kinds];
  const unknown = types.filter((type) => !known.some((label) => sameName(type, label)));
  const meanings = new Map(unknown.map((type) => [type, meaningOf(type, known)]));
  const items = new Map(unknown.map((type) => [type, listedItems(type)]));
  const lists = (type: TypeLabel, kind: KindLabel): boolean =>
    anyNames({ ...type, names: items.get(type) ?? [] }, kind, sameWords);
  const broad = types.flatMap((type) => {
    const family = families.find((one) => sameName(type, one) || meanings.get(type) === one);
    return family || meanings.has(type) ? [{ type, scope: family ?? type }] : [];
  });
  return (kind) => {
    const isFamily = families.includes(kind);
    const closestFirst = [
      () => types.filter((type) => sameName(type, kind)),
      () => unknown.filter((type) => meanings.get(type) === kind || (!isFamily && anyNames(type, kind, isCaseOf))),
      () => unknown.filter((type) => lists(type, kind)),
      () => broad.filter(({ scope }) => anyNames(kind, scope, isCaseOf)).map(({ type }) => type),
    ];
    return closestFirst.reduce<TypeLabel[]>((owners, find) => (owners.length > 0 ? owners : find()), []);
  };
}
