import { displayPath } from '../../document/source.ts';
import type { OutputSettings } from '../../pipeline/outputs.ts';
import type { Output, OutputContext } from './output.ts';

/** Each output is loaded only when a pipeline names it. */
export async function openOutput(settings: OutputSettings, context: OutputContext): Promise<Output> {
  switch (settings.type) {
    case 'delta':
      return (await import('./delta.ts')).deltaOutput(settings, context);
    case 'postgres':
      return (await import('./postgres.ts')).postgresOutput(settings, context);
    case 'webhook':
      return (await import('./webhook.ts')).webhookOutput(settings, context);
  }
}

/** Such as `delta lake` or `postgres $WAREHOUSE_URL`. */
export const describeOutput = (settings: OutputSettings): string =>
  `${settings.type} ${'path' in settings ? displayPath(settings.path) : `$${settings.url_env}`}`;
