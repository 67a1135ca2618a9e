import { STAGES, STATUSES, type Stage, type Status } from '../document/results.ts';

export type StageCounts = Record<Stage, { computed: number; reused: number }>;
export type StatusCounts = Record<Status | 'total', number>;

export const noStages = (): StageCounts =>
  Object.fromEntries(STAGES.map((stage) => [stage, { computed: 0, reused: 0 }])) as StageCounts;

export function addStages(a: StageCounts, b: StageCounts): StageCounts {
  const sum = noStages();
  for (const stage of STAGES) {
    sum[stage] = { computed: a[stage].computed + b[stage].computed, reused: a[stage].reused + b[stage].reused };
  }
  return sum;
}

export function countStatuses(statuses: Status[], total: number = statuses.length): StatusCounts {
  const counts = STATUSES.map((status) => [status, statuses.filter((other) => other === status).length]);
  return Object.fromEntries([['total', total], ...counts]) as StatusCounts;
}
