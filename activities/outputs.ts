import { loadPipeline, readDeployment, storePipeline } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { OutputSettings } from '../core/pipeline/outputs.ts';
import { pinPipeline } from '../core/plan/pin.ts';
import { deliver, outputOf } from '../core/publish/deliver.ts';
import { outputId, outputLedger } from '../core/publish/delivery-state.ts';
import { describeOutput } from '../core/publish/outputs/index.ts';
import type { OpenStore } from '../core/store/open.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { fingerprint } from '../core/util/hash.ts';
import { slug } from '../core/util/slug.ts';
import type { Deps } from './deps.ts';
import { activitySignal } from './edge.ts';
import type { DeliveryJob, OutputActivities } from './outputs.types.ts';

const NAME_BYTES = 60;

export function deliveryJob(
  store: OpenStore,
  { pipeline, hash }: PipelineVersion,
  settings: OutputSettings,
  queue: string,
): DeliveryJob {
  const owner = fingerprint([store.id, pipeline.name]).slice(0, 8);
  return {
    workflowId: `deliver-${slug(pipeline.name, NAME_BYTES)}-${owner}-${outputId(settings)}`,
    pipeline: hash,
    output: pipeline.outputs?.indexOf(settings) ?? -1,
    summary: `deliver to ${settings.type}`,
    queue,
  };
}

export function outputActivities({ store }: Pick<Deps, 'store'>): OutputActivities {
  return {
    async deliver(job) {
      const version = await loadPipeline(store, job.pipeline);
      const settings = version.pipeline.outputs?.[job.output];
      if (!settings) return;
      const own = await outputOf(store, version.pipeline, settings).catch(() => undefined);
      if (job.target !== undefined && own?.target !== job.target) {
        const message = `another Goldleaf process on this machine has other variables for ${describeOutput(settings)}; start both with the same`;
        throw new GoldleafError('outage', 'output_unset', message);
      }
      await deliver(store, version, settings, activitySignal());
    },

    async planDeliveries({ pipelineName, queue, failure }) {
      const deployment = await readDeployment(store, pipelineName);
      if (!deployment?.pipeline.outputs?.length) return [];
      const version = await pinPipeline(store, deployment.pipeline);
      const outputs = version.pipeline.outputs ?? [];
      await storePipeline(store, version);
      if (failure)
        for (const settings of outputs) await outputLedger(store, pipelineName, settings).addFailedRun(failure);
      return outputs.map((settings) => deliveryJob(store, version, settings, queue));
    },
  };
}
