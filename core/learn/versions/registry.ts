// A pipeline's learned versions in the store, and which of them is current.
import { z } from 'zod';
import { getCached, getJson, putJson } from '../../store/json.ts';
import { keys } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';
import { mapLimited } from '../../util/concurrency.ts';
import { GoldleafError } from '../../util/errors.ts';
import { fingerprint } from '../../util/hash.ts';
import { type AnswerSet, answerSetSchema } from '../answers/answer-set.ts';
import { type LearnedVersion, learnedVersionSchema } from './record.ts';

const PARALLEL_READS = 16;
/** `learn: auto` makes a version after every few reviews. */
const KEPT_VERSIONS = 50;

const versionsFolder = (pipeline: string): string => `${keys.learned(pipeline)}versions/`;
const objectsFolder = (pipeline: string): string => `${keys.learned(pipeline)}objects/`;
const currentKey = (pipeline: string): string => `${keys.learned(pipeline)}current.json.gz`;
const objectKey = (pipeline: string, id: string): string => `${objectsFolder(pipeline)}${id}.json.gz`;
/** The run is in the key, so that two runs that take the same number at once do not overwrite each other. */
const versionKey = (pipeline: string, { version, run }: Pick<LearnedVersion, 'version' | 'run'>): string =>
  `${versionsFolder(pipeline)}${version}.${fingerprint(run).slice(0, 8)}.json.gz`;

const currentSchema = z.object({
  /** Null for none. */
  chosen: z.object({ version: z.int(), run: z.string() }).nullable(),
  at: z.number(),
  /** The highest number so far. An erased version's is not given again. */
  last: z.int(),
});

const readChoice = (store: Store, pipeline: string): Promise<z.infer<typeof currentSchema> | undefined> =>
  getCached(store, currentKey(pipeline), currentSchema);

/** When a version, or none, was last made current. */
export const lastChosenAt = async (store: Store, pipeline: string): Promise<number> =>
  (await readChoice(store, pipeline))?.at ?? 0;

/** Damage is an error here, since going on without the weights would change results in silence. */
export async function currentVersion(store: Store, pipeline: string): Promise<LearnedVersion | undefined> {
  const { chosen } = (await getJson(store, currentKey(pipeline), currentSchema)) ?? {};
  return chosen ? getJson(store, versionKey(pipeline, chosen), learnedVersionSchema) : undefined;
}

/** The oldest first. */
export async function listVersions(store: Store, pipeline: string): Promise<LearnedVersion[]> {
  const found = await mapLimited(await store.list(versionsFolder(pipeline)), PARALLEL_READS, ({ key }) =>
    getCached(store, key, learnedVersionSchema),
  );
  return found.filter((one) => one !== undefined).sort((a, b) => a.version - b.version || a.learnedAt - b.learnedAt);
}

export async function makeCurrent(store: Store, pipeline: string, record: LearnedVersion | undefined): Promise<void> {
  const last = Math.max(record?.version ?? 0, (await readChoice(store, pipeline))?.last ?? 0);
  await putJson(store, currentKey(pipeline), {
    chosen: record ? { version: record.version, run: record.run } : null,
    at: Date.now(),
    last,
  });
}

/** `wanted` is a version's number, or "none". */
export async function useVersion(store: Store, pipeline: string, wanted: string): Promise<LearnedVersion | undefined> {
  const versions = await listVersions(store, pipeline);
  const record = versions.findLast(({ version }) => String(version) === wanted);
  if (!record && wanted !== 'none') {
    const remedy =
      versions.length > 0
        ? `choose ${versions.map(({ version }) => version).join(', ')} or none`
        : '"goldleaf learn" makes the first';
    throw new GoldleafError(
      'settings',
      'learned_version_missing',
      `the pipeline ${pipeline} has no learned version "${wanted}"; ${remedy}`,
    );
  }
  await makeCurrent(store, pipeline, record);
  return record;
}

/** Stores weights or answers under their hash, which it gives. */
export async function putObject(store: Store, pipeline: string, value: object): Promise<string> {
  const id = fingerprint(value);
  await putJson(store, objectKey(pipeline, id), value);
  return id;
}

export async function readWeights<T>(store: Store, pipeline: string, id: string, schema: z.ZodType<T>): Promise<T> {
  const weights = await getCached(store, objectKey(pipeline, id), schema);
  if (weights) return weights;
  const remedy = 'if "goldleaf forget" has just erased them, run the command again; else run "goldleaf learn"';
  throw new GoldleafError(
    'settings',
    'learned_weights_missing',
    `the learned weights ${objectKey(pipeline, id)} are damaged or missing; ${remedy}`,
  );
}

export const hasWeights = async (store: Store, pipeline: string, id: string): Promise<boolean> =>
  (await getCached(store, objectKey(pipeline, id), z.object({}))) !== undefined;

export const answersOf = (
  store: Store,
  pipeline: string,
  { answers }: LearnedVersion,
): Promise<AnswerSet | undefined> => getCached(store, objectKey(pipeline, answers), answerSetSchema);

const objectsOf = ({ answers, fields, types }: LearnedVersion): string[] => [
  answers,
  ...[...fields, types].flatMap((fit) => fit?.weights ?? []),
];

/** Deletes versions, and the objects that no other uses. `withStrays` also takes those of runs that never ended. */
export async function deleteVersions(
  store: Store,
  pipeline: string,
  doomed: LearnedVersion[],
  withStrays: boolean,
): Promise<void> {
  const runs = new Set(doomed.map(({ run }) => run));
  const kept = (await listVersions(store, pipeline)).filter(({ run }) => !runs.has(run));
  const used = new Set(kept.flatMap(objectsOf).map((id) => objectKey(pipeline, id)));
  const candidates = withStrays
    ? (await store.list(objectsFolder(pipeline))).map(({ key }) => key)
    : doomed.flatMap(objectsOf).map((id) => objectKey(pipeline, id));
  await store.delete([...new Set(candidates)].filter((key) => !used.has(key)));
  await store.delete(doomed.map((record) => versionKey(pipeline, record)));
}

/** Gives the draft the next number and makes it current, once however often it is called. */
export async function addVersion(
  store: Store,
  pipeline: string,
  draft: Omit<LearnedVersion, 'version'>,
): Promise<LearnedVersion> {
  const versions = await listVersions(store, pipeline);
  const last = Math.max(versions.at(-1)?.version ?? 0, (await readChoice(store, pipeline))?.last ?? 0);
  const record = versions.find(({ run }) => run === draft.run) ?? { ...draft, version: last + 1 };
  await putJson(store, versionKey(pipeline, record), record);
  await makeCurrent(store, pipeline, record);
  if (versions.length >= KEPT_VERSIONS)
    await deleteVersions(store, pipeline, versions.slice(0, 1 - KEPT_VERSIONS), false);
  return record;
}
