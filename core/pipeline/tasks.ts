import { sortKeys } from '../util/hash.ts';
import { type Fields, withoutRules } from './fields.ts';
import { type LearnedPin, learnedFieldsOf } from './learned.ts';
import type { EngineName, Pipeline } from './schema.ts';

// A task is all that an engine is shown of the pipeline, and a stage's fingerprint is the hash of its task. So a
// setting that changes results belongs in the task, and one that does not (a price, a limit) stays out of it.
// Optional settings stay undefined when unset, which keeps old fingerprints valid as settings are added.

/** Raised when the stage's output changes. */
const SPLIT_VERSION = 1;
const CLASSIFY_VERSION = 2;
const EXTRACT_VERSION = 2;

export const DEFAULT_ASK_BELOW = 0.9;
const AUDIT_SHARE_AFTER_LEARNING = 0.02;

interface EngineChoice {
  engine: EngineName;
  /** Unset for the local engine. */
  model?: string;
  /** For the cascade: the local engine's confidence under which the model is asked. */
  askBelow?: number;
}

export interface ClassifyTask extends EngineChoice {
  version: number;
  /** Each type's description, in order of name. */
  types: Record<string, string>;
  /** Unset for the default model. */
  embeddingModel?: string;
  /** A trained classifier, which takes the local engine's place. */
  classifier?: string;
  /** How many types a model is shown. */
  topK?: number;
  /** The id of learned weights, which only the local engine reads. */
  learned?: string;
  instructions?: string;
}

export interface ExtractTask extends EngineChoice {
  version: number;
  /** In order of name: the order in the pipeline file must not change a local result. */
  fields: Fields;
  instructions?: string;
  locale?: string;
  /** Set when a model is shown the whole document. */
  context?: 'all';
  /** Set when a model is shown pages as images. */
  images?: 'auto' | 'always';
  /** A model is told the document's type, and is asked for the fields in the pipeline's order. */
  documentType?: string;
  fieldOrder?: string[];
  /** For the cascade: the share of documents whose sure answers go to the model too. */
  auditShare?: number;
  /** The id of each field's learned weights, which only the local engine reads. */
  learned?: Record<string, string>;
  /** The model's confidence, as fitted to people's answers. */
  calibration?: Pick<NonNullable<LearnedPin['modelFit']>, 'weights' | 'fields'>;
}

export function engineChoice(pipeline: Pipeline, stage: 'classify' | 'extract'): EngineChoice {
  const model = pipeline[stage].model ?? pipeline.model;
  if (model === undefined || pipeline.engine === 'local') return { engine: 'local' };
  const engine = pipeline.engine ?? 'llm';
  // A classifier is trained to spare the model, so only the cascade or a model named for this very stage is still asked.
  const spared = stage === 'classify' && pipeline.classify.classifier !== undefined && !pipeline.classify.model;
  if (spared && engine === 'llm') return { engine: 'local' };
  return { engine, model, askBelow: engine === 'cascade' ? pipeline[stage].ask_below : undefined };
}

export function classifyTask(pipeline: Pipeline): ClassifyTask {
  const types = Object.entries(pipeline.types).map(([name, type]) => [name, type.description ?? ''] as const);
  const choice = engineChoice(pipeline, 'classify');
  return {
    version: CLASSIFY_VERSION,
    ...choice,
    topK: choice.model === undefined ? undefined : pipeline.classify.top_k,
    types: sortKeys(Object.fromEntries(types)),
    instructions: pipeline.classify.instructions,
    embeddingModel: pipeline.classify.embedding_model,
    classifier: pipeline.classify.classifier,
    learned: pipeline.learned?.types,
  };
}

/** For `split: auto`. A change of type is a sign of a new document, so it sees what classification sees. */
export interface SplitTask {
  version: number;
  classify: ClassifyTask;
}

export const splitTask = (pipeline: Pipeline): SplitTask => ({
  version: SPLIT_VERSION,
  classify: classifyTask(pipeline),
});

/** The fields of a document of this type (null: unclassified), in the pipeline's order. */
export function fieldsOf(pipeline: Pipeline, type: string | null): Fields {
  return { ...pipeline.fields, ...(type === null ? {} : pipeline.types[type]?.fields) };
}

function modelExtractSettings(pipeline: Pipeline, type: string | null): Partial<ExtractTask> {
  const { context, images } = pipeline.extract;
  return {
    context: context === 'all' ? context : undefined,
    images: images === 'never' ? undefined : images,
    documentType: type ?? undefined,
    fieldOrder: Object.keys(fieldsOf(pipeline, type)),
  };
}

export function extractTask(pipeline: Pipeline, type: string | null): ExtractTask {
  const instructions = [pipeline.extract.instructions, type === null ? undefined : pipeline.types[type]?.instructions];
  const choice = engineChoice(pipeline, 'extract');
  const learned = learnedFieldsOf(pipeline.learned, type, (type !== null && pipeline.types[type]?.fields) || {});
  const fit = pipeline.learned?.modelFit;
  return {
    version: EXTRACT_VERSION,
    ...choice,
    ...(choice.model === undefined ? {} : modelExtractSettings(pipeline, type)),
    auditShare:
      choice.engine === 'cascade'
        ? (pipeline.extract.audit_share ?? (learned && AUDIT_SHARE_AFTER_LEARNING))
        : undefined,
    fields: sortKeys(withoutRules(fieldsOf(pipeline, type))),
    instructions: instructions.filter(Boolean).join('\n') || undefined,
    locale: pipeline.locale,
    learned,
    calibration: fit && fit.model === choice.model ? { weights: fit.weights, fields: fit.fields } : undefined,
  };
}

/** The stages that call a remote model. With one type there is nothing to classify. */
export const modelStagesOf = (pipeline: Pipeline): ('classify' | 'extract')[] =>
  (['classify', 'extract'] as const).filter(
    (stage) =>
      engineChoice(pipeline, stage).engine !== 'local' &&
      (stage === 'extract' || Object.keys(pipeline.types).length > 1),
  );

/** The model that classifies also splits, even where there is only one type. */
export const splitsByModel = (pipeline: Pipeline): boolean =>
  pipeline.split === 'auto' && engineChoice(pipeline, 'classify').engine !== 'local';
