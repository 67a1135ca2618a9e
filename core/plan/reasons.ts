import type { Pipeline } from '../pipeline/schema.ts';
import { type ClassifyTask, classifyTask, type ExtractTask, extractTask } from '../pipeline/tasks.ts';
import { fingerprint } from '../util/hash.ts';

const CHANGES_NAMED = 3;

const differs = (a: unknown, b: unknown): boolean => fingerprint(a ?? null) !== fingerprint(b ?? null);

/** Such as "term changed" and "fee added", for each key whose value differs. */
function changedKeys(before: object, after: object, label: (key: string) => string): string[] {
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...now.keys(), ...old.keys()])]
    .filter((key) => differs(old.get(key), now.get(key)))
    .map(
      (key) =>
        `${label(key)} ${old.get(key) === undefined ? 'added' : now.get(key) === undefined ? 'removed' : 'changed'}`,
    );
}

function settingChanges<T extends ClassifyTask | ExtractTask>(before: T, after: T): string[] {
  const settings = (task: T): object => ({
    ...task,
    types: undefined,
    fields: undefined,
    classifier: undefined,
    learned: undefined,
    calibration: undefined,
  });
  return changedKeys(settings(before), settings(after), (key) => key.replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`));
}

function learnedChange(before: unknown, after: unknown, { learned }: Pipeline): string[] {
  if (!differs(before, after)) return [];
  return [learned ? `learned version ${learned.version}` : 'no learned version'];
}

/** `otherwise` is for a pipeline that has not changed, where the stage itself must have. */
function inWords(changes: string[], otherwise: string): string {
  if (changes.length === 0) return otherwise;
  const more = changes.length > CHANGES_NAMED ? ` and ${changes.length - CHANGES_NAMED} more` : '';
  return changes.slice(0, CHANGES_NAMED).join(', ') + more;
}

export const parseReason = (before: Pipeline, after: Pipeline): string =>
  inWords(
    changedKeys(before.parse, after.parse, (key) => `parse.${key}`),
    'a new version of the parser',
  );

export function classifyReason(before: Pipeline, after: Pipeline): string {
  const [old, now] = [classifyTask(before), classifyTask(after)];
  const types = changedKeys(old.types, now.types, (type) => `type ${type}`);
  const classifier = now.classifier === undefined ? 'classifier removed' : `classifier is now ${now.classifier}`;
  const trained = old.classifier === now.classifier ? [] : [classifier];
  return inWords(
    [...trained, ...learnedChange(old.learned, now.learned, after), ...settingChanges(old, now), ...types],
    'a new version of the classifier',
  );
}

export function extractReason(before: Pipeline, after: Pipeline, type: string | null): string {
  const [old, now] = [extractTask(before, type), extractTask(after, type)];
  const ownFields = type === null ? {} : { ...before.types[type]?.fields, ...after.types[type]?.fields };
  const fields = changedKeys(
    old.fields,
    now.fields,
    (name) => `${Object.hasOwn(ownFields, name) ? type : 'fields'}.${name}`,
  );
  const settings = settingChanges(old, fields.length > 0 ? { ...now, fieldOrder: old.fieldOrder } : now);
  const isSameVersion = before.learned?.version === after.learned?.version;
  const learned = isSameVersion
    ? []
    : learnedChange([old.learned, old.calibration], [now.learned, now.calibration], after);
  return inWords([...learned, ...settings, ...fields], 'a new version of the extractor');
}
