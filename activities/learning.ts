import { finishLearning, fitDocumentTypes, fitFieldGroup } from '../core/learn/steps.ts';
import type { Deps } from './deps.ts';
import { activitySignal } from './edge.ts';
import type { LearningActivities } from './learning.types.ts';

/** Each signal is an event in the workflow's history. */
const SIGNAL_EVERY_MS = 2000;

export const learningActivities = ({ store, client, localEngine }: Deps): LearningActivities => ({
  learnFields({ run, group }) {
    let signalledAt = Date.now();
    return fitFieldGroup(store, run, group, {
      signal: activitySignal(),
      onProgress(done, total) {
        if (Date.now() - signalledAt < SIGNAL_EVERY_MS) return;
        signalledAt = Date.now();
        // A missed signal only delays the display.
        client.workflow
          .getHandle(run)
          .signal('fitting', group, done / total)
          .catch(() => {});
      },
    });
  },

  learnTypes: ({ run }) => fitDocumentTypes(store, run, localEngine, { signal: activitySignal() }),

  addLearnedVersion: async ({ run }) => ({ version: (await finishLearning(store, run)).version }),
});
