import type { Pipeline } from '../../pipeline/schema.ts';
import type { Store } from '../../store/store.ts';
import { GoldleafError } from '../../util/errors.ts';
import { referenceOf } from './record.ts';
import { findClassifier } from './registry.ts';
import { someOf } from './training/warnings.ts';

/** The pipeline with its classifier, if it has one, named as `NAME@VERSION`: a version's weights never change. */
export async function pinClassifier(store: Store, pipeline: Pipeline): Promise<Pipeline> {
  if (pipeline.classify.classifier === undefined) return pipeline;
  const record = await findClassifier(store, pipeline.classify.classifier);
  const classifier = referenceOf(record);
  const labels = record.labels.map(({ name }) => name);
  if (Object.keys(pipeline.types).length > 1 && labels.some((label) => Object.hasOwn(pipeline.types, label)))
    return { ...pipeline, classify: { ...pipeline.classify, classifier } };
  const message = `${classifier} chooses among ${someOf(labels)}, so the pipeline ${pipeline.name} needs two or more types, named as those are; add them, or remove "classifier"`;
  throw new GoldleafError('settings', 'classifier_mismatch', message);
}
