import { EVERYDAY_TYPES } from '../../bench/everyday-documents.ts';
import type { TypedCorpus, TypedDocument } from '../../bench/typed-documents.ts';
import { toCandidates } from '../../core/classify/documents/candidates.ts';
import type { CommonLabels } from '../../core/classify/documents/common-labels.ts';
import { readEvidence, withVectors } from '../../core/classify/documents/evidence.ts';
import { type TypeOption, toOptions } from '../../core/classify/documents/features.ts';
import { findTitles, titleNames } from '../../core/classify/documents/titles.ts';
import type { ClassifierPass } from '../../core/classify/documents/weights.ts';
import { spokenName, stemsOf } from '../../core/classify/documents/words.ts';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import type { Embedder } from '../../core/embeddings/embedder.ts';

// Users' types, names and documents differ from the training data's. So each document is met many times, each time
// with other types, and with some of its clues taken away. These are the shares of the episodes in which:
const SHARES = {
  ownTypeAbsent: 0.2,
  titleRemoved: 0.25,
  namesMeaningless: 0.08,
  descriptionsRemoved: 0.15,
  namesEndInAgreement: 0.4,
  kindsUnknown: 0.3,
  everydayTypesAdded: 0.25,
  fileNamedRightly: 0.25,
  fileNamedWrongly: 0.03,
};

export interface Episode {
  options: Record<ClassifierPass, TypeOption[]>;
  right: (string | null)[];
}

interface EpisodeContext {
  common: CommonLabels;
  embedder: Embedder;
  random: () => number;
}

export async function toEpisode(
  { name, document, types: truth }: TypedDocument,
  untitled: ParsedDocument,
  { task }: TypedCorpus,
  { common, embedder, random }: EpisodeContext,
): Promise<Episode> {
  const happens = (event: keyof typeof SHARES): boolean => random() < SHARES[event];
  const pick = (items: string[]): string => items[Math.floor(random() * items.length)] ?? '';
  const all = Object.keys(task.types);
  const own = all.filter((type) => truth.includes(type));

  const title = stemsOf(findTitles(document, titleNames())[0]?.text ?? '');
  const named = (type: string): boolean => stemsOf(spokenName(type)).every((root) => title.includes(root));
  const absent = happens('ownTypeAbsent');
  const keptShare = Math.min(1, 0.1 + random() * 1.1);
  const kept = all.filter((type) => (own.includes(type) ? !absent : random() < keptShare));
  // Without its own type, a "License and Hosting Agreement" is still a license.
  const fallback = kept.filter(named);

  const meaningless = happens('namesMeaningless');
  const bare = !meaningless && happens('descriptionsRemoved');
  const suffix = happens('namesEndInAgreement') ? '_agreement' : '';
  const rename = (type: string): string =>
    meaningless ? `class_${all.indexOf(type)}` : type.replace(/(?:_agreement)?$/, suffix);
  const types = Object.fromEntries(kept.map((type) => [rename(type), bare ? '' : (task.types[type] ?? '')]));
  if (happens('everydayTypesAdded')) Object.assign(types, EVERYDAY_TYPES);

  let { kinds } = common;
  if (happens('kindsUnknown')) {
    const whole = await toCandidates(task.types, common, embedder);
    const owned = new Set(whole.all.filter(({ type }) => type !== null).map(({ vector }) => vector));
    kinds = kinds.filter(({ vector }) => !owned.has(vector));
  }
  const candidates = await toCandidates(types, { ...common, kinds }, embedder);

  const madeUp = happens('fileNamedWrongly') ? pick(all) : happens('fileNamedRightly') ? pick(own) : undefined;
  const fileName = madeUp === undefined ? name : `${madeUp.replace(/(?:_agreement)?$/, '_agreement')}.pdf`;
  const seen = readEvidence(happens('titleRemoved') ? untitled : document, fileName, candidates.titleNames);
  return {
    options: {
      lexical: toOptions(seen, candidates),
      semantic: toOptions(await withVectors(seen, embedder), candidates),
    },
    right: (absent ? (fallback.length > 0 ? fallback : [null]) : truth).map((type) => type && rename(type)),
  };
}
