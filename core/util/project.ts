import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const DEFAULT_STORE = '.goldleaf';
export const PIPELINE_FILES = ['goldleaf.yaml', 'goldleaf.yml', 'goldleaf.json'];

const MARKERS = [...PIPELINE_FILES, join(DEFAULT_STORE, 'format.json')];

function nearestProject(folder: string): string | undefined {
  if (MARKERS.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : nearestProject(dirname(folder));
}

let known: { cwd: string; root: string } | undefined;

/** The nearest folder, from the working one upwards, that has a pipeline file or a store. Else the working folder. */
export function projectRoot(): string {
  const cwd = process.cwd();
  if (known?.cwd !== cwd) known = { cwd, root: nearestProject(cwd) ?? cwd };
  return known.root;
}
