import type { ParsedDocument } from '../../document/parsed.ts';
import type { Classification } from '../../document/results.ts';
import type { Embedder } from '../../embeddings/embedder.ts';
import type { ClassifyTask } from '../../pipeline/tasks.ts';
import { asyncCache } from '../../util/cache.ts';
import { GoldleafError } from '../../util/errors.ts';
import { type Candidates, toCandidates } from './candidates.ts';
import { type TypeChance, typeChances } from './chances.ts';
import { commonLabels } from './common-labels.ts';
import { type Evidence, readEvidence, withVectors } from './evidence.ts';
import { toOptions } from './features.ts';
import { weightsFor } from './weights.ts';

/** The words alone settle most documents that have a title, and the embedding model is then not even loaded. */
const SETTLED_AT_A_GLANCE = 0.9;
const CLEAR_TITLE = 0.6;
const MAX_CONFIDENCE = 0.99;
/** As `classify.embedding_model`, it has words alone decide. */
const NO_MODEL = 'none';
const WORDS_ONLY: Embedder = { id: NO_MODEL, embed: async () => [] };

const prepared = asyncCache<Candidates>(8);

const candidatesOf = ({ types }: ClassifyTask, embedder: Embedder): Promise<Candidates> =>
  prepared(JSON.stringify([embedder.id, types]), async () =>
    toCandidates(types, await commonLabels(embedder), embedder),
  );

/** Words cannot rule out a type whose name is new to the lexicon: it may be this very kind under another name. */
function isSettled({ titles }: Evidence, [best]: TypeChance[], { allFamiliar, catchAll }: Candidates): boolean {
  if (!best || (titles[0]?.strength ?? 0) < CLEAR_TITLE) return false;
  return best.chance >= SETTLED_AT_A_GLANCE && (allFamiliar || ![null, catchAll].includes(best.type));
}

async function loadModel(name: string | undefined): Promise<Embedder> {
  const { loadEmbedder } = await import('../../embeddings/local-embedder.ts');
  return loadEmbedder(name).catch((error: unknown) => {
    if (!(error instanceof GoldleafError)) throw error;
    const message = `${error.message}; to classify by words alone, set classify.embedding_model to ${NO_MODEL}`;
    throw new GoldleafError(error.kind, error.code, message, { cause: error });
  });
}

async function chancesOf(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<TypeChance[]> {
  const worded = await candidatesOf(task, WORDS_ONLY);
  const evidence = readEvidence(document, fileName, worded.titleNames);
  const glance = typeChances(toOptions(evidence, worded), weightsFor('glance', evidence.contractLikeness));
  if (task.embeddingModel === NO_MODEL || isSettled(evidence, glance, worded)) return glance;
  const embedder = await loadModel(task.embeddingModel);
  const options = toOptions(await withVectors(evidence, embedder), await candidatesOf(task, embedder));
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
