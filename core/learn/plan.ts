// Decides what there is to learn, before any workflow starts.
import { openCatalog } from '../catalog/reader.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { engineChoice } from '../pipeline/tasks.ts';
import type { Store } from '../store/store.ts';
import { GoldleafError } from '../util/errors.ts';
import { fingerprint } from '../util/hash.ts';
import { isAnswered } from './answers/answer-set.ts';
import { type AnswerSources, collectAnswers } from './answers/collect.ts';
import { MIN_ANSWERS } from './figures.ts';
import { fitModelConfidence } from './model-fit.ts';
import { countUnsure } from './progress.ts';
import { areStored, fieldGroupsOf, type LearningPlan, typeInputsOf } from './steps.ts';
import type { LearnedVersion } from './versions/record.ts';
import { answersOf, currentVersion } from './versions/registry.ts';

export interface PlannedLearning {
  plan: LearningPlan;
  warnings: string[];
  /** The current version, where it has been learned from these very answers. */
  unchanged?: LearnedVersion;
}

export function hasEnoughAnswers(plan: LearningPlan): boolean {
  const typed = plan.answers.documents.filter(({ typeBy }) => typeBy !== undefined && typeBy !== 'engine');
  const answersPerField = fieldGroupsOf(plan).flatMap(({ fields, documents }) =>
    Object.keys(fields).map(
      (name) =>
        documents.filter((one) => one.fields.some((field) => field.name === name && field.by !== 'engine')).length,
    ),
  );
  return Math.max(typed.length, ...answersPerField) >= MIN_ANSWERS;
}

function tooFewAnswers({ pipeline, answers }: LearningPlan): GoldleafError {
  const answered = answers.documents.filter(isAnswered).length;
  const has = answered === 0 ? 'no document has any' : `no field has more than one`;
  const model = answers.fromModel ? 'run more documents with a model' : 'give --from-model after a run with a model';
  const message = `learning needs answers for the same field in at least ${MIN_ANSWERS} documents, and about twenty are best, but in the pipeline ${pipeline.name} ${has}; review some in "goldleaf serve", give --truth FILE, or ${model}`;
  return new GoldleafError('settings', 'too_few_answers', message);
}

async function isLearnedAlready(store: Store, plan: LearningPlan, earlier: LearnedVersion): Promise<boolean> {
  const { pipeline, answers } = plan;
  const now = [
    fieldGroupsOf(plan).map(({ inputs }) => inputs),
    typeInputsOf(plan),
    fitModelConfidence(engineChoice(pipeline, 'extract').model, answers.documents),
  ];
  const then = [[...new Set(earlier.fields.map(({ inputs }) => inputs))], earlier.types?.inputs, earlier.modelFit];
  return (
    fingerprint(now) === fingerprint(then) &&
    areStored(store, pipeline.name, [...earlier.fields, ...(earlier.types ? [earlier.types] : [])])
  );
}

export async function planLearning(
  store: Store,
  version: PipelineVersion,
  sources: AnswerSources,
): Promise<PlannedLearning> {
  const { pipeline } = version;
  const [catalog, earlier] = await Promise.all([
    openCatalog(store, pipeline.name),
    currentVersion(store, pipeline.name),
  ]);
  const earlierAnswers = earlier && (await answersOf(store, pipeline.name, earlier));
  const { answers, warnings } = await collectAnswers(store, version, catalog, sources, earlierAnswers);
  if (
    sources.fromModel &&
    !answers.documents.some(({ typeBy, fields }) => typeBy === 'model' || fields.some(({ by }) => by === 'model'))
  ) {
    warnings.push(
      'the store holds no cited answer of a model that a person has not answered too; run some documents with --model',
    );
  }
  const plan = { pipeline, answers, earlier, unsureBefore: await countUnsure(catalog.rows()) };
  if (!hasEnoughAnswers(plan)) throw tooFewAnswers(plan);
  const isSame =
    earlier && earlierAnswers?.fromModel === answers.fromModel && (await isLearnedAlready(store, plan, earlier));
  return { plan, warnings, unchanged: isSame ? earlier : undefined };
}
