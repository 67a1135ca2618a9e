import type { Client } from '@temporalio/client';
import type { Parser } from '../core/parse/parser.ts';
import type { LocalEngine } from '../core/pipeline/engine.ts';
import type { OpenStore } from '../core/store/open.ts';
import type { ModelAccess } from './model-access.ts';
import type { RunBudget } from './run.types.ts';

/** What activities are made from. Only the worker and the tests build one. */
export interface Deps {
  store: OpenStore;
  client: Client;
  /** Its threads start at the first call. */
  parser(): Parser;
  localEngine: LocalEngine;
  withModel: ModelAccess;
  /** This process's own, which also bounds the schedules that it starts and that have none. */
  budget?: RunBudget;
  /** From this process's environment; they go nowhere else. */
  passwords: string[];
  /** Tells the operator of something that is not an error yet, such as a wait for a service. */
  warn(message: string): void;
}
