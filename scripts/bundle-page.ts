import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { packagePath } from '../core/util/paths.ts';

const OUT = packagePath('dist/web/page');

async function noticeOf(folder: string): Promise<string> {
  const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split('/').at(-1)}\n\n${await readFile(`${folder}/${file}`, 'utf8')}`;
}

/** Bundles the review page with its libraries, so that the installed package needs none of them. */
export async function bundlePage(): Promise<void> {
  await rm(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ['main.tsx', 'style.css', 'leaf.svg'].map((name) => packagePath('web/page', name)),
    outdir: OUT,
    loader: { '.svg': 'copy' },
    target: ['chrome119', 'firefox121', 'safari17'],
    format: 'esm',
    bundle: true,
    minify: true,
    metafile: true,
    logLevel: 'warning',
  });

  const folders = new Set(Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []));
  await writeFile(`${OUT}/licences.txt`, (await Promise.all([...folders].map(noticeOf))).join('\n\n'));
}
