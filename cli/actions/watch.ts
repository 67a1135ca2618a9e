import type { WatchFlags } from '../commands/watch.ts';
import { reside } from '../resident.ts';

export const watch = (sources: string[], flags: WatchFlags): Promise<void> => reside({ sources, flags });
