import type { RowServices } from '../core/classify/rows/open.ts';
import type { TableRun } from '../core/classify/table/chunks.ts';
import { settingsOf } from '../core/llm/settings.ts';
import type { ModelOptions } from '../core/llm/transport.ts';
import { asyncCache } from '../core/util/cache.ts';
import type { Deps } from './deps.ts';
import type { RowActivities } from './rows.types.ts';
import type { RunContext } from './run.types.ts';

/** The name under which tables' spend is recorded. No pipeline can have it, since theirs are trimmed. */
export const ROWS_LEDGER = ' rows';
const RUNS_REMEMBERED = 8;

// Loaded at the first table, since a worker that sees none should not pay for them.
const rowClassifiers = (): Promise<typeof import('../core/classify/rows/open.ts')> =>
  import('../core/classify/rows/open.ts');
const tableChunks = (): Promise<typeof import('../core/classify/table/chunks.ts')> =>
  import('../core/classify/table/chunks.ts');

export function rowActivities({ store, withModel }: Deps): RowActivities {
  const runs = asyncCache<TableRun>(RUNS_REMEMBERED);

  async function withServices<T>(
    run: RunContext,
    work: (task: TableRun['task'], services: RowServices) => Promise<T>,
  ): Promise<T> {
    const { task, models } = await runs(run.id, async () => (await tableChunks()).loadTableRun(store, run.id));
    const remote = (await rowClassifiers()).remoteModels(task);
    const reach = (
      stage: string,
      model: string | undefined,
      use: (options?: ModelOptions) => Promise<T>,
    ): Promise<T> =>
      model === undefined
        ? use()
        : withModel({ run, ledger: ROWS_LEDGER, stage, model, settings: settingsOf(models, model) }, use);
    return reach('embed', remote.embedding, (embedding) =>
      reach('classify', remote.chat, (chat) => work(task, { store, embedding, chat })),
    );
  }

  return {
    indexLabels: ({ run }) =>
      withServices(run, async (task, services) => {
        await (await rowClassifiers()).openScorer(task, services);
      }),
    classifyChunk: ({ run, chunk, lastTry }) =>
      withServices(run, async (task, services) => {
        const classifier = await (await rowClassifiers()).openClassifier(task, services);
        return (await tableChunks()).classifyChunk(store, classifier, { runId: run.id, chunk, task, lastTry });
      }),
  };
}
