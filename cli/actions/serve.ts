import type { ServeFlags } from '../commands/serve.ts';
import { reside } from '../resident.ts';

/** Unless `--out` is given or a source is watched, the tables stay where they were last written. */
export function serve(flags: ServeFlags, outIsGiven: boolean): Promise<void> {
  return reside({
    sources: flags.watch ?? [],
    flags: { ...flags, out: outIsGiven || flags.watch ? flags.out : undefined },
  });
}
