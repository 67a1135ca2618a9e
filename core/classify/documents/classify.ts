import { memoAsync } from '../../memo.ts';
import { loadEmbedder } from '../../models/local-embedder.ts';
import type { ParsedDocument } from '../../parse/document.ts';
import type { ClassifyTask } from '../../pipeline/tasks.ts';
import type { Classification } from '../../results.ts';
import { type Candidates, toCandidates } from './candidates.ts';
import { type TypeChance, typeChances } from './chances.ts';
import { commonLabels } from './common-labels.ts';
import { readEvidence, withVectors } from './evidence.ts';
import { toOptions } from './features.ts';
import { weightsFor } from './weights.ts';

/** The words alone settle most documents that have a title, at a twentieth of the cost of embeddings. */
const SETTLED_AT_A_GLANCE = 0.9;
const CLEAR_TITLE = 0.6;
const MAX_CONFIDENCE = 0.99;

const prepared = memoAsync<Candidates>(4);

async function chancesOf(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<TypeChance[]> {
  const embedder = await loadEmbedder(task.embeddingModel);
  const candidates = await prepared(JSON.stringify([embedder.id, task.types]), async () =>
    toCandidates(task.types, await commonLabels(embedder), embedder),
  );
  const evidence = readEvidence(document, fileName, candidates.titleNames);
  if ((evidence.titles[0]?.strength ?? 0) >= CLEAR_TITLE) {
    const chances = typeChances(toOptions(evidence, candidates), weightsFor('glance', evidence.contractLikeness));
    if ((chances[0]?.chance ?? 0) >= SETTLED_AT_A_GLANCE) return chances;
  }
  const options = toOptions(await withVectors(evidence, embedder), candidates);
  return typeChances(options, weightsFor('reading', evidence.contractLikeness));
}

export interface Judgement {
  classification: Classification;
  /** Every type of the task, the likeliest first. */
  ranking: string[];
}

/** The local engine's view of a document's type. */
export async function judgeTypes(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<Judgement> {
  if (!document.elements.some(({ text }) => /\p{L}/u.test(text))) {
    const warnings = ['the document has no text to classify it by'];
    return {
      classification: { type: null, confidence: 0, source: 'local', warnings },
      ranking: Object.keys(task.types),
    };
  }
  const chances = await chancesOf(document, fileName, task);
  const [{ type, chance } = { type: null, chance: 0 }] = chances;
  const confidence = Math.min(MAX_CONFIDENCE, Math.round(chance * 1000) / 1000);
  return {
    classification: { type, confidence, source: 'local', warnings: [] },
    ranking: chances.flatMap((one) => one.type ?? []),
  };
}
