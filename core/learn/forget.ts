// Weights cannot unlearn one document. So every version that learned from it is erased, and the current one is
// learned again without it.
import { randomUUID } from 'node:crypto';
import { hashesInKey } from '../catalog/history.ts';
import type { LocalEngine } from '../pipeline/engine.ts';
import { type Field, namesOf } from '../pipeline/fields.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { fieldsOf } from '../pipeline/tasks.ts';
import { keys } from '../store/keys.ts';
import { deleteFolder, type Store } from '../store/store.ts';
import { messageOf } from '../util/errors.ts';
import type { TrainingDocument } from './answers/answer-set.ts';
import { hasEnoughAnswers } from './plan.ts';
import {
  fieldGroupsOf,
  finishLearning,
  fitDocumentTypes,
  fitFieldGroup,
  type LearningPlan,
  stagePlan,
} from './steps.ts';
import type { LearnedVersion } from './versions/record.ts';
import { answersOf, currentVersion, deleteVersions, listVersions, makeCurrent } from './versions/registry.ts';

function underCurrentNames(document: TrainingDocument, pipeline: Pipeline): TrainingDocument {
  const declared = Object.entries<Field>(fieldsOf(pipeline, document.type));
  const nameNow = (then: string): string =>
    declared.find(([name, field]) => namesOf(name, field).includes(then))?.[0] ?? then;
  return { ...document, fields: document.fields.map((answer) => ({ ...answer, name: nameNow(answer.name) })) };
}

/** `forget` needs no Temporal server, so the workflow's steps are called here. */
async function learnHere(store: Store, plan: LearningPlan, engine: LocalEngine): Promise<LearnedVersion> {
  const run = `forget-${randomUUID()}`;
  try {
    await stagePlan(store, run, plan);
    for (const group of fieldGroupsOf(plan).keys()) await fitFieldGroup(store, run, group, {});
    await fitDocumentTypes(store, run, engine, {});
    return await finishLearning(store, run);
  } finally {
    await deleteFolder(store, keys.batch(run));
  }
}

/** To be called once the documents' history is erased. Gives what to tell the user, if any version had learned from them. */
export async function forgetLearned(
  store: Store,
  pipeline: Pipeline,
  engine: LocalEngine,
): Promise<string | undefined> {
  const { name } = pipeline;
  if ((await store.list(keys.learned(name))).length === 0) return undefined;
  const known = new Set((await store.list(keys.history(name))).map(({ key }) => hashesInKey(key).sha256));
  const isKnown = (sha256: string): boolean => known.has(sha256);
  const hasOwnTypes = ({ types }: LearnedVersion): boolean => types?.files.every(isKnown) ?? true;
  const doomed: LearnedVersion[] = [];
  for (const version of await listVersions(store, name)) {
    const answers = await answersOf(store, name, version);
    if (!hasOwnTypes(version) || !answers?.documents.every(({ sha256 }) => isKnown(sha256))) doomed.push(version);
  }
  const current = await currentVersion(store, name);
  let outcome = '';
  if (current && doomed.some(({ run }) => run === current.run)) {
    await makeCurrent(store, name, undefined);
    const { documents = [], ...rest } = (await answersOf(store, name, current)) ?? { fromModel: false };
    const kept = documents
      .filter(({ sha256 }) => isKnown(sha256))
      .map((document) => underCurrentNames(document, pipeline));
    const earlier = { ...current, types: hasOwnTypes(current) ? current.types : undefined };
    const plan = { pipeline, answers: { ...rest, documents: kept }, earlier, unsureBefore: current.unsureBefore };
    outcome = hasEnoughAnswers(plan)
      ? await learnHere(store, plan, engine).then(
          ({ version }) => ` Version ${version} is learned from the other answers; "goldleaf reprocess" applies it.`,
          (error: unknown) => ` Learning from the other answers failed (${messageOf(error)}), so no version is in use.`,
        )
      : ' Too few answers are left, so no version is in use.';
  }
  await deleteVersions(store, name, doomed, true);
  if (doomed.length === 0) return undefined;
  return `Erased the learned ${doomed.length > 1 ? 'versions' : 'version'} ${doomed.map(({ version }) => version).join(', ')}.${outcome}`;
}
