import { type Field, type Fields, namesOf } from '../../pipeline/fields.ts';
import type { Pipeline } from '../../pipeline/schema.ts';
import type { Store } from '../../store/store.ts';
import { definitionOf, type FieldRecord, type LearnedVersion } from './record.ts';
import { currentVersion } from './registry.ts';

/** The fields that all documents have, under the type null, and then each type's own. */
export const fieldsByType = ({ fields, types }: Pipeline): [type: string | null, fields: Fields][] => [
  [null, fields],
  ...Object.entries(types).map(([type, own]): [string, Fields] => [type, own.fields]),
];

/** What the version learned of a field, under its name or a former one, unless the field now asks something else. */
function recordOf(
  { fields }: LearnedVersion,
  type: string | null,
  name: string,
  field: Field,
): FieldRecord | undefined {
  const own = fields.filter((record) => record.type === type && record.definition === definitionOf(field));
  return namesOf(name, field).flatMap((one) => own.filter((record) => record.name === one))[0];
}

/** The learned fields that the pipeline has since changed or dropped. */
export function fieldsChangedSince(version: LearnedVersion, pipeline: Pipeline): FieldRecord[] {
  const used = fieldsByType(pipeline).flatMap(([type, fields]) =>
    Object.entries<Field>(fields).map(([name, field]) => recordOf(version, type, name, field)),
  );
  return version.fields.filter((record) => record.weights !== undefined && !used.includes(record));
}

export function withoutLearning({ learned: _learned, ...pipeline }: Pipeline): Pipeline {
  return pipeline;
}

/** The pipeline with the ids of the current version's weights, which never change. */
export async function pinLearned(store: Store, pipeline: Pipeline): Promise<Pipeline> {
  const record = await currentVersion(store, pipeline.name);
  if (!record) return withoutLearning(pipeline);
  const fields = fieldsByType(pipeline).flatMap(([type, own]) =>
    Object.entries<Field>(own).flatMap(([name, field]) => {
      const weights = recordOf(record, type, name, field)?.weights;
      return weights === undefined ? [] : [{ type, name, weights }];
    }),
  );
  const modelFit = record.modelFit && {
    model: record.modelFit.model,
    weights: record.modelFit.weights,
    fields: record.modelFit.fields,
  };
  return {
    ...withoutLearning(pipeline),
    learned: { version: record.version, types: record.types?.weights, fields, modelFit },
  };
}
