import type { ParsedDocument } from '../../document/parsed.ts';
import type { Classification } from '../../document/results.ts';
import type { LocalEngine } from '../../pipeline/engine.ts';
import { UNCLASSIFIED } from '../../pipeline/schema.ts';
import type { ClassifyTask } from '../../pipeline/tasks.ts';
import type { Store } from '../../store/store.ts';
import { asyncCache } from '../../util/cache.ts';
import { typeConfidence } from '../documents/readability.ts';
import type { LabelRanking } from '../rows/scorer.ts';
import { documentToText } from './document-text.ts';
import type { ClassifierRecord } from './record.ts';
import { findClassifier } from './registry.ts';
import { trainedScorer } from './scorer.ts';

const RECORDS_REMEMBERED = 4;

const records = asyncCache<ClassifierRecord>(RECORDS_REMEMBERED);

/** The local engine, with the trained classifier `NAME@VERSION` in place of its own view of a document's type. */
export function withClassifier(local: LocalEngine, store: Store, reference: string): LocalEngine {
  async function rank(document: ParsedDocument, fileName: string): Promise<LabelRanking> {
    const { id, labels } = await records(`${reference} ${store.location}`, () => findClassifier(store, reference));
    const [ranking = []] = await (await trainedScorer(store, id)).rank(
      [documentToText(document, fileName)],
      labels.length,
    );
    return ranking;
  }

  function toClassification([best]: LabelRanking, document: ParsedDocument, { types }: ClassifyTask): Classification {
    const { label = UNCLASSIFIED, probability = 0 } = best ?? {};
    const isType = Object.hasOwn(types, label);
    const stray = !isType && label !== UNCLASSIFIED;
    return {
      type: isType ? label : null,
      confidence: typeConfidence(probability, document),
      source: 'local',
      warnings: stray ? [`${reference} takes it for "${label}", which is not among the pipeline's types`] : [],
    };
  }

  return {
    extract: local.extract,
    async classify(document, fileName, task) {
      if (!document.elements.some(({ text }) => /\p{L}/u.test(text))) return local.classify(document, fileName, task);
      const ranking = await rank(document, fileName);
      const trained = toClassification(ranking, document, task);
      const learned = new Set(ranking.map(({ label }) => label));
      if ([...Object.keys(task.types), UNCLASSIFIED].every((type) => learned.has(type))) return trained;
      // A classifier cannot give an answer that it has no example of, and its confidence takes no account of one.
      const own = await local.classify(document, fileName, task);
      if (learned.has(own.type ?? UNCLASSIFIED)) return trained;
      // Only its examples say what a type without a description is, so the local engine cannot rule it out.
      if (own.type === null && trained.type !== null && !task.types[trained.type]) return trained;
      const [surer, other] = own.confidence > trained.confidence ? [own, trained] : [trained, own];
      const odds = surer.confidence * (1 - other.confidence);
      const confidence = Number((odds / (odds + other.confidence * (1 - surer.confidence))).toFixed(3));
      return { ...surer, confidence: Math.min(surer.confidence, confidence) };
    },
    async rankTypes(document, fileName, task) {
      const ranked = (await rank(document, fileName))
        .map(({ label }) => label)
        .filter((label) => Object.hasOwn(task.types, label));
      if (ranked.length === Object.keys(task.types).length) return ranked;
      // The two lists take turns, so that a shortlist can hold a type that has no examples.
      const own = await local.rankTypes(document, fileName, task);
      return [...new Set(own.flatMap((type, place) => [ranked[place] ?? type, type]))];
    },
  };
}
