import { readPipeline } from '../pipeline/read.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { packagePath } from '../util/paths.ts';
import { TEMPLATE_NAMES, type TemplateName } from './template-names.ts';

export const templatePath = (name: TemplateName): string => packagePath('assets/templates', `${name}.yaml`);

/** The types of all templates, by name. */
export async function templateTypes(): Promise<Pipeline['types']> {
  const templates = await Promise.all(TEMPLATE_NAMES.map((name) => readPipeline(templatePath(name))));
  return Object.assign({}, ...templates.map(({ types }) => types));
}
