import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const treeRoot = fileURLToPath(new URL('../..', import.meta.url));
const packageRoot = basename(treeRoot) === 'dist' ? dirname(treeRoot) : treeRoot;

/** A file that ships with the package, found alike from the sources and from `dist/`. */
export const packagePath = (...parts: string[]): string => join(packageRoot, ...parts);

/** Where downloads (the Temporal server, models) are kept, shared by all of a user's projects. */
export function cachePath(...parts: string[]): string {
  const userCache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
  return join(process.env.GOLDLEAF_CACHE || join(userCache, 'goldleaf'), ...parts);
}
