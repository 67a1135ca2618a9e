import type { ParsedDocument } from '../../document/parsed.ts';
import type { Split } from '../../document/parts.ts';
import type { SplitTask } from '../../pipeline/tasks.ts';
import { splitLocally } from '../../split/split.ts';

export { clearStarts } from '../../split/split.ts';

export const split = async ({ document }: { document: ParsedDocument; task: SplitTask }): Promise<Split> =>
  splitLocally(document);
