import { fingerprint } from '../util/hash.ts';
import { slug } from '../util/slug.ts';

// The layout of a store. All that derives from a file lies under the hash of its bytes or of its parse, which is how
// `forget` finds it.

/** ASCII alone, since file systems and S3 servers differ in how they keep other letters. */
const nameKey = (name: string): string => `${slug(name.replace(/\W/g, '_'), 40)}-${fingerprint(name).slice(0, 8)}`;

export const sourceId = (uri: string): string => fingerprint(uri);

export const keys = {
  format: 'format.json',

  bronze: (sha256: string): string => `bronze/${sha256.slice(0, 2)}/${sha256}`,

  parses: (sha256: string): string => `silver/parses/${sha256}/`,
  parseSummary: (sha256: string, parseId: string): string => `${keys.parses(sha256)}${parseId}.json.gz`,
  parseCheckpoints: (sha256: string, parseId: string): string => `${keys.parses(sha256)}${parseId}.pages/`,

  silver: (parseHash: string): string => `silver/documents/${parseHash}/`,
  document: (parseHash: string): string => `${keys.silver(parseHash)}elements.json.gz`,
  split: (parseHash: string, splitId: string): string => `${keys.silver(parseHash)}split-${splitId}.json.gz`,
  classification: (parseHash: string, classifyId: string): string =>
    `${keys.silver(parseHash)}type-${classifyId}.json.gz`,
  gold: (parseHash: string): string => `gold/${parseHash}/`,
  extraction: (parseHash: string, extractId: string): string => `${keys.gold(parseHash)}${extractId}.json.gz`,
  replies: (parseHash: string): string => `replies/${parseHash}/`,

  pipeline: (hash: string): string => `pipelines/${hash}.json.gz`,
  pipelines: 'pipelines/',
  deployments: 'deployments/',
  deployment: (pipeline: string): string => `${keys.deployments}${nameKey(pipeline)}.json.gz`,

  catalog: (pipeline: string): string => `catalog/${nameKey(pipeline)}/`,
  catalogRuns: (pipeline: string): string => `catalog-runs/${nameKey(pipeline)}/`,
  catalogBlocks: (pipeline: string): string => `catalog-blocks/${nameKey(pipeline)}/`,
  histories: 'history/',
  history: (pipeline: string): string => `${keys.histories}${nameKey(pipeline)}/`,
  sourceHistory: (pipeline: string, id: string): string => `${keys.history(pipeline)}${id}/`,
  corrections: (pipeline: string): string => `corrections/${nameKey(pipeline)}/`,
  learned: (pipeline: string): string => `learned/${nameKey(pipeline)}/`,
  allUploads: 'uploads/',
  uploads: (pipeline: string): string => `${keys.allUploads}${nameKey(pipeline)}/`,
  spend: (pipeline: string): string => `spend/${nameKey(pipeline)}/`,
  scheduleFailures: (pipeline: string): string => `schedules/${nameKey(pipeline)}/`,
  scheduleFailure: (pipeline: string, schedule: string): string =>
    `${keys.scheduleFailures(pipeline)}${nameKey(schedule)}.json.gz`,
  outputs: (pipeline: string): string => `outputs/${nameKey(pipeline)}/`,
  tables: (pipeline: string): string => `tables/${nameKey(pipeline)}/`,

  labelIndex: (id: string): string => `rows/labels/${id}.json.gz`,
  rowVerdicts: (taskId: string): string => `rows/verdicts/${taskId}/`,
  rowTrial: (id: string): string => `rows/trials/${id}.json.gz`,

  models: 'models/versions/',
  modelVersions: (name: string): string => `${keys.models}${nameKey(name)}/`,
  modelVersion: (name: string, version: number): string => `${keys.modelVersions(name)}${version}.json.gz`,
  modelWeights: (id: string): string => `models/weights/${id}.json.gz`,

  batch: (batchId: string): string => `batches/${nameKey(batchId)}/`,
  /** `manifest` names the members or the parts of one of the batch's files. */
  batchChunk: (batchId: string, index: number, manifest?: string): string =>
    `${keys.batch(batchId)}${manifest ? `${manifest}/` : ''}${index}.json.gz`,
};
