import { z } from 'zod';
import { ENGINES } from '../../pipeline/schema.ts';
import { GoldleafError } from '../../util/errors.ts';
import { compareText } from '../../util/hash.ts';

/** Raised when the same task would give other results. */
const ROWS_VERSION = 2;

const labelSchema = z.object({ name: z.string(), description: z.string() });
export type Label = z.infer<typeof labelSchema>;

/** All that decides a text's result, and nothing else: results are stored under its hash. */
export const rowTaskSchema = z.object({
  version: z.int(),
  /** In order of name. */
  labels: z.array(labelSchema),
  /** A trained classifier, which scores in place of the labels' own words. */
  classifier: z.object({ name: z.string(), version: z.int(), id: z.string() }).optional(),
  embeddingModel: z.string().optional(),
  multilabel: z.boolean(),
  engine: z.enum(ENGINES),
  // These bear on a chat model alone.
  model: z.string().optional(),
  instructions: z.string().optional(),
  topK: z.int().optional(),
  askBelow: z.number().optional(),
});
export type RowTask = z.infer<typeof rowTaskSchema>;

export type RowSettings = Partial<Omit<RowTask, 'version'>> & Pick<RowTask, 'labels'>;

const invalid = (code: string, message: string): GoldleafError => new GoldleafError('settings', code, message);

/** A label that is listed twice keeps all that is said of it. */
function distinctLabels(labels: Label[]): Label[] {
  const descriptions = new Map<string, Set<string>>();
  for (const label of labels) {
    const name = label.name.trim();
    if (name !== '') descriptions.set(name, (descriptions.get(name) ?? new Set()).add(label.description.trim()));
  }
  return [...descriptions]
    .map(([name, all]) => ({ name, description: [...all].filter(Boolean).join('; ') }))
    .sort((a, b) => compareText(a.name, b.name));
}

export function rowTask(settings: RowSettings): RowTask {
  const { classifier, embeddingModel, multilabel = false, model, topK, askBelow } = settings;
  const engine = settings.engine ?? (model === undefined ? 'local' : 'llm');
  if (engine !== 'local' && model === undefined)
    throw invalid('model_missing', `the ${engine} engine needs a model; name one`);
  const labels = distinctLabels(settings.labels);
  if (labels.length < (engine === 'llm' ? 1 : 2)) {
    const given = labels[0] ? `only "${labels[0].name}" is given` : 'none is given';
    throw invalid('labels_too_few', `two or more labels are needed, and ${given}; list them as a,b,c or in a file`);
  }
  const local = {
    version: ROWS_VERSION,
    labels,
    classifier,
    embeddingModel: classifier ? undefined : embeddingModel,
    multilabel,
    engine,
  };
  if (engine === 'local') return local;
  const instructions = settings.instructions?.trim() || undefined;
  return { ...local, model, instructions, topK, askBelow: engine === 'cascade' ? askBelow : undefined };
}
