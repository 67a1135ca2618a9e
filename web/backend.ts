import type { Temporal } from '../client/temporal.ts';
import type { OpenStore } from '../core/store/open.ts';
import type { Service } from '../worker/service.ts';

/** As much of the service as the server uses. */
export interface Backend extends Omit<Service, 'runtime' | 'stopped'> {
  runtime: { store: OpenStore; temporal: Pick<Temporal, 'link'> & { server: { uiUrl?: string } } };
}
