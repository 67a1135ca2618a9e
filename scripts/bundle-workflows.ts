import { readdir, readFile, writeFile } from 'node:fs/promises';
import { sha256 } from '../core/util/hash.ts';
import { packagePath } from '../core/util/paths.ts';

const BUNDLE = packagePath('dist/workflow-bundle.js');
const STAMP = `${BUNDLE}.sha256`;
const OTHER_INPUTS = ['core/llm/admission.ts', 'core/catalog/tally.ts', 'package.json', 'scripts/bundle-workflows.ts'];
const INLINE_MAP = /(?<=sourceMappingURL=data:application\/json;[^,]*base64,)[\w+/=]+/;

/** Every start parses the source map, and stack traces need only its positions, and not where it was built. */
const withoutSources = (code: string): string =>
  code.replace(INLINE_MAP, (encoded) => {
    const { sourcesContent: _, ...map } = JSON.parse(Buffer.from(encoded, 'base64').toString());
    map.sources = map.sources.map((path: string) => path.replace(packagePath(), 'goldleaf'));
    return Buffer.from(JSON.stringify(map)).toString('base64');
  });

/** Webpack takes seconds, so a bundle whose inputs have not changed is kept. */
export async function bundleWorkflows(): Promise<void> {
  const sources = (await readdir(packagePath('workflows'))).map((name) => `workflows/${name}`);
  const inputs = await Promise.all([...sources, ...OTHER_INPUTS].map((path) => readFile(packagePath(path))));
  const stamp = sha256(Buffer.concat(inputs));
  if ((await readFile(STAMP, 'utf8').catch(() => '')) === stamp) return;

  const { bundleWorkflowCode, DefaultLogger } = await import('@temporalio/worker');
  const workflowsPath = packagePath('dist/workflows/index.js');
  const { code } = await bundleWorkflowCode({ workflowsPath, logger: new DefaultLogger('WARN') });
  await writeFile(BUNDLE, withoutSources(code));
  await writeFile(STAMP, stamp);
}
