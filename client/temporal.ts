import { setTimeout as sleep } from 'node:timers/promises';
import { Client, Connection, isGrpcServiceError, WorkflowNotFoundError } from '@temporalio/client';
import type { SearchAttributePair } from '@temporalio/common';
import { msToTs } from '@temporalio/common/time';
import { keys } from '../core/store/keys.ts';
import { deleteFolder, type Store } from '../core/store/store.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import type { ServerAccess } from './cluster-settings.ts';
import { retriesUntil } from './grpc-retries.ts';
import { SEARCH_ATTRIBUTES } from './names.ts';

const KEYWORD = 2;
const RETENTION_SECONDS = 30 * 24 * 3600;
/** A cluster's nodes learn of a new search attribute at their next refresh. */
const ATTRIBUTE_WAIT_MS = 70_000;
/** gRPC's CANCELLED, DEADLINE_EXCEEDED, RESOURCE_EXHAUSTED, INTERNAL and UNAVAILABLE. */
const PASSING_STATUSES = [1, 4, 8, 13, 14];
/** Stands in a lease for whichever scheduled runs are under way. */
export const SCHEDULED_RUNS = '(scheduled runs)';

export interface Temporal {
  client: Client;
  server: ServerAccess;
  /** False on a cluster that lacks Goldleaf's search attributes and forbids adding them. */
  searchAttributes: boolean;
  /** The search attributes to start one of the pipeline's workflows with. */
  pipelineAttribute(name: string | undefined): SearchAttributePair[];
  /** A workflow's page in the Temporal UI, where the UI's address is known. */
  link(workflowId: string, runId?: string): string | undefined;
  /** Ends these workflows and their children at once. */
  terminate(workflowIds: string[], reason: string): Promise<void>;
  close(): Promise<void>;
}

export function isTemporalOutage(error: unknown): boolean {
  if (isGrpcServiceError(error)) return PASSING_STATUSES.includes(error.code);
  return error instanceof Error && error.cause !== undefined && isTemporalOutage(error.cause);
}

async function ensureSearchAttributes(
  connection: Connection,
  client: Client,
  warn: (message: string) => void,
): Promise<boolean> {
  const { namespace } = client.options;
  const missing = async (): Promise<string[]> => {
    const probes = SEARCH_ATTRIBUTES.map((name) =>
      client.workflow.count(`${name} = "?"`).then(
        () => [],
        () => [name],
      ),
    );
    return (await Promise.all(probes)).flat();
  };
  const names = await missing();
  if (names.length === 0) return true;
  try {
    const searchAttributes = Object.fromEntries(names.map((name) => [name, KEYWORD]));
    await connection.operatorService.addSearchAttributes({ namespace, searchAttributes });
    for (const deadline = Date.now() + ATTRIBUTE_WAIT_MS; Date.now() < deadline; await sleep(500)) {
      if ((await missing()).length === 0) return true;
    }
  } catch {
    if ((await missing()).length === 0) return true;
  }
  const flags = names.map((name) => `--name ${name} --type Keyword`).join(' ');
  warn(
    `this cluster lacks Goldleaf's search attributes, so runs cannot be filtered by pipeline, type or status; an administrator adds them with: temporal operator search-attribute create --namespace ${namespace} ${flags}`,
  );
  return false;
}

async function terminateTree(client: Client, workflowId: string, reason: string): Promise<void> {
  const handle = client.workflow.getHandle(workflowId);
  try {
    await handle.terminate(reason);
    // The server would end the children too, but not before a new worker could start their next activity.
    const children = (await handle.describe()).raw.pendingChildren ?? [];
    await Promise.all(children.map((child) => terminateTree(client, child.workflowId ?? '', reason)));
  } catch (error) {
    if (!(error instanceof WorkflowNotFoundError)) throw error;
  }
}

export async function runningWorkflows(client: Client, type: string, taskQueue?: string): Promise<string[]> {
  const query = `WorkflowType = "${type}" AND ExecutionStatus = "Running"`;
  const ids: string[] = [];
  for await (const workflow of client.workflow.list({ query })) {
    if (taskQueue === undefined || workflow.taskQueue === taskQueue) ids.push(workflow.workflowId);
  }
  return ids;
}

async function connect(
  { address, namespace, apiKey, tls, lease }: ServerAccess,
  closing: AbortController,
): Promise<Connection> {
  let connection: Connection | undefined;
  try {
    connection = await Connection.connect({
      address,
      apiKey,
      tls,
      metadata: apiKey ? { 'temporal-namespace': namespace } : undefined,
      interceptors: [retriesUntil(closing.signal)],
      channelArgs: { 'grpc.max_reconnect_backoff_ms': 2000, ...(lease && { 'grpc.enable_http_proxy': 0 }) },
    });
    const { config } = await connection.workflowService.describeNamespace({ namespace });
    if (lease && Number(config?.workflowExecutionRetentionTtl?.seconds) < RETENTION_SECONDS) {
      const workflowExecutionRetentionTtl = msToTs(RETENTION_SECONDS * 1000);
      await connection.workflowService.updateNamespace({ namespace, config: { workflowExecutionRetentionTtl } });
    }
    return connection;
  } catch (cause) {
    closing.abort();
    await connection?.close();
    const remedy = 'check that it is up, and TEMPORAL_ADDRESS, TEMPORAL_NAMESPACE and the credentials';
    const message = `cannot use Temporal at ${address} (namespace ${namespace}): ${messageOf(cause)}; ${remedy}`;
    throw new GoldleafError('settings', 'temporal_unreachable', message, { cause });
  }
}

/** Connects, and on the embedded server ends the runs of commands that have died. The lease is the caller's to release. */
export async function openTemporal(
  server: ServerAccess,
  store: Store,
  warn: (message: string) => void,
): Promise<Temporal> {
  const { namespace, uiUrl, lease } = server;
  const closing = new AbortController();
  const connection = await connect(server, closing);
  const client = new Client({ connection, namespace });

  async function terminate(workflowIds: string[], reason: string): Promise<void> {
    for (const id of workflowIds) {
      if (id === SCHEDULED_RUNS) {
        await terminate(await runningWorkflows(client, 'scheduledRun'), reason);
      } else {
        await terminateTree(client, id, reason);
        await deleteFolder(store, keys.batch(id));
      }
    }
  }

  await lease?.endOrphans((workflows) => terminate(workflows, 'The command that started it has died.'));
  const searchAttributes = lease !== undefined || (await ensureSearchAttributes(connection, client, warn));
  return {
    client,
    server,
    searchAttributes,
    pipelineAttribute: (value) =>
      searchAttributes && value ? [{ key: { name: 'GoldleafPipeline', type: 'KEYWORD' }, value }] : [],
    link: (workflowId, runId) =>
      uiUrl &&
      `${uiUrl}/namespaces/${encodeURIComponent(namespace)}/workflows/${encodeURIComponent(workflowId)}${runId ? `/${runId}` : ''}`,
    terminate,
    close() {
      closing.abort();
      return connection.close();
    },
  };
}
