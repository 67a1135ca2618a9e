import { WorkflowFailedError, WorkflowNotFoundError } from '@temporalio/client';
import { compactCatalog } from '../core/catalog/compact.ts';
import { correctionsLog } from '../core/catalog/corrections.ts';
import { rowId } from '../core/catalog/entry.ts';
import { fileNameOf } from '../core/document/source.ts';
import { spendLog } from '../core/llm/spend.ts';
import { readChunk } from '../core/plan/manifest.ts';
import { keys } from '../core/store/keys.ts';
import { compactLog } from '../core/store/log.ts';
import { deleteFolder } from '../core/store/store.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import { documentWorkflowId } from './batch-job.ts';
import type { BatchActivities, BatchDocument } from './batches.types.ts';
import type { Deps } from './deps.ts';
import { activitySignal } from './edge.ts';

export function batchActivities({ store, client }: Deps): BatchActivities {
  return {
    async readChunk({ run, manifest, chunk }) {
      const groups = new Map<number, BatchDocument[]>();
      for (const { twins, ...item } of await readChunk(store, { batchId: run.id, manifest }, chunk)) {
        const name = fileNameOf(item.source.uri) + (item.part ? `, pages ${item.part.first} to ${item.part.last}` : '');
        const link = run.reviewUrl && `${run.reviewUrl}/#/documents/${rowId(item)}`;
        const document = { workflowId: documentWorkflowId(run, item), name, link, item };
        groups.set(twins, [...(groups.get(twins) ?? []), document]);
      }
      return [...groups.values()];
    },

    async awaitWorkflow({ workflowId }) {
      try {
        await client.withAbortSignal(activitySignal(), () => client.workflow.getHandle(workflowId).result());
      } catch (cause) {
        if (cause instanceof WorkflowFailedError || cause instanceof WorkflowNotFoundError) return;
        throw new GoldleafError('outage', 'temporal_unavailable', `cannot reach Temporal: ${messageOf(cause)}`, {
          cause,
        });
      }
    },

    async compactCatalog({ run, batchEnded }) {
      await compactCatalog(store, run.pipelineName);
      if (run.modelStages.length > 0) await compactLog(spendLog(store, run.pipelineName));
      if (!batchEnded) return;
      await compactLog(correctionsLog(store, run.pipelineName));
      await deleteFolder(store, keys.batch(run.id));
    },
  };
}
