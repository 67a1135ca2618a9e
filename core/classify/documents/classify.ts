import type { ParsedDocument } from '../../document/parsed.ts';
import type { Classification } from '../../document/results.ts';
import type { Embedder } from '../../embeddings/embedder.ts';
import type { ClassifyTask } from '../../pipeline/tasks.ts';
import { asyncCache } from '../../util/cache.ts';
import { GoldleafError } from '../../util/errors.ts';
import { type Candidates, toCandidates } from './candidates.ts';
import { commonLabels } from './common-labels.ts';
import { readEvidence, type TypeEvidence, withVectors } from './evidence.ts';
import { toOptions } from './features.ts';
import { type TypeProbability, typeProbabilities } from './probabilities.ts';
import { typeConfidence } from './readability.ts';
import { weightsFor } from './weights.ts';

/** The words alone settle most documents that have a title, and the embedding model is then not even loaded. */
const LEXICAL_ENOUGH_PROBABILITY = 0.9;
const CLEAR_TITLE = 0.6;
/** As `classify.embedding_model`, it has words alone decide. */
const NO_MODEL = 'none';
const WORDS_ONLY: Embedder = { id: NO_MODEL, embed: async () => [] };

const prepared = asyncCache<Candidates>(8);

const candidatesOf = ({ types }: ClassifyTask, embedder: Embedder): Promise<Candidates> =>
  prepared(JSON.stringify([embedder.id, types]), async () =>
    toCandidates(types, await commonLabels(embedder), embedder),
  );

/** Words cannot rule out a type whose name is new to the lexicon: it may be this very kind under another name. */
function isSettled(
  { titles }: TypeEvidence,
  [best]: TypeProbability[],
  { allFamiliar, catchAll }: Candidates,
): boolean {
  if (!best || (titles[0]?.strength ?? 0) < CLEAR_TITLE) return false;
  return best.probability >= LEXICAL_ENOUGH_PROBABILITY && (allFamiliar || ![null, catchAll].includes(best.type));
}

async function loadModel(name: string | undefined): Promise<Embedder> {
  const { loadEmbedder } = await import('../../embeddings/local-embedder.ts');
  return loadEmbedder(name).catch((error: unknown) => {
    if (!(error instanceof GoldleafError)) throw error;
    const message = `${error.message}; to classify by words alone, set classify.embedding_model to ${NO_MODEL}`;
    throw new GoldleafError(error.kind, error.code, message, { cause: error });
  });
}

async function probabilitiesOf(
  document: ParsedDocument,
  fileName: string,
  task: ClassifyTask,
): Promise<TypeProbability[]> {
  const lexicalCandidates = await candidatesOf(task, WORDS_ONLY);
  const evidence = readEvidence(document, fileName, lexicalCandidates.titleNames);
  const lexical = typeProbabilities(
    toOptions(evidence, lexicalCandidates),
    weightsFor('lexical', evidence.contractLikeness),
  );
  if (task.embeddingModel === NO_MODEL || isSettled(evidence, lexical, lexicalCandidates)) return lexical;
  const embedder = await loadModel(task.embeddingModel);
  const options = toOptions(await withVectors(evidence, embedder), await candidatesOf(task, embedder));
  return typeProbabilities(options, weightsFor('semantic', evidence.contractLikeness));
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
  const probabilities = await probabilitiesOf(document, fileName, task);
  const [{ type, probability } = { type: null, probability: 0 }] = probabilities;
  const confidence = typeConfidence(probability, document);
  return {
    classification: { type, confidence, source: 'local', warnings: [] },
    ranking: probabilities.flatMap((one) => one.type ?? []),
  };
}
