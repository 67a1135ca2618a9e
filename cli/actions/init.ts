import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { BUNDLED_PIPELINE } from '../../core/pipeline/choose.ts';
import type { TemplateName } from '../../core/suggest/template-names.ts';
import { templatePath } from '../../core/suggest/templates.ts';
import { codeOf, GoldleafError, messageOf } from '../../core/util/errors.ts';
import { packagePath } from '../../core/util/paths.ts';
import { print } from '../output.ts';

export interface InitFlags {
  pipeline: string;
  template?: TemplateName;
  from?: string[];
  sample?: number;
  model?: string;
}

const EXISTS = 'it exists already';

const refused = (file: string, problem: string): GoldleafError =>
  new GoldleafError('settings', 'init_refused', `cannot write "${file}": ${problem}; name another with --pipeline`);

/** Without a template it is the bundled pipeline, so that a run gives the same records before and after `init`. */
async function readyPipeline(template: TemplateName | undefined): Promise<string> {
  if (template) return readFile(templatePath(template), 'utf8');
  return `${await readFile(BUNDLED_PIPELINE, 'utf8')}\ntables: { metadata: true, child_tables: true }\n`;
}

/** Writes a pipeline under a guide to editing it. */
export async function init({ pipeline: file, template, from, sample, model }: InitFlags): Promise<void> {
  if (!from && (sample ?? model) !== undefined)
    throw new GoldleafError(
      'settings',
      'init_refused',
      '--sample and --model are for reading your documents; add --from SOURCE',
    );
  // Said before the sample is read, which may take minutes and cost money.
  if (existsSync(file)) throw refused(file, EXISTS);
  const text = from
    ? await (await import('./init-from.ts')).pipelineFrom(from, { sample, model })
    : await readyPipeline(template);
  const guide = await readFile(packagePath('assets/pipeline-guide.yaml'), 'utf8');
  await writeFile(file, guide + text, { flag: 'wx' }).catch((cause: unknown) => {
    throw refused(file, codeOf(cause) === 'EEXIST' ? EXISTS : messageOf(cause));
  });
  const flag = file === 'goldleaf.yaml' ? '' : ` --pipeline ${file}`;
  print(`Wrote ${file}. Edit its types and fields, then: goldleaf run ${from?.join(' ') ?? 'FOLDER'}${flag}`);
}
