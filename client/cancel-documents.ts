import { WorkflowNotFoundError } from '@temporalio/client';
import { workflowIdPrefix } from '../activities/batch-job.ts';
import { queueNames } from './names.ts';
import { runningWorkflows, type Temporal } from './temporal.ts';

const WAIT_MS = 5000;

/** Cancels the running workflows of these rows. Their batches go on without them. */
export async function cancelDocuments(
  { client }: Temporal,
  storeId: string,
  pipelineName: string,
  uris: string[],
): Promise<void> {
  const prefixes = new Set(uris.map((uri) => workflowIdPrefix(pipelineName, uri)));
  const running = await runningWorkflows(client, 'processDocument', queueNames(storeId).main);
  const ours = running.filter((id) => prefixes.has(id.slice(0, id.lastIndexOf('-') + 1)));
  await Promise.all(
    ours.map(async (id) => {
      const handle = client.workflow.getHandle(id);
      await handle.cancel().catch((error: unknown) => {
        if (!(error instanceof WorkflowNotFoundError)) throw error;
      });
      // However it ends, it is over; and with no worker alive it does not end, and writes nothing either.
      await client.withDeadline(Date.now() + WAIT_MS, () => handle.result()).catch(() => {});
    }),
  );
}
