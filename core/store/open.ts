import { resolve } from 'node:path';
import { folderStore } from './folder.ts';
import type { Store } from './store.ts';

/** The objects at a location, without any check of what they are. */
export async function connectStore(location: string): Promise<Store> {
  return folderStore(resolve(location));
}
