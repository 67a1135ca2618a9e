import { runDaemon } from '../daemon.ts';
import type { WatchFlags } from '../options.ts';

export const watch = (sources: string[], flags: WatchFlags): Promise<void> => runDaemon({ sources, flags });
