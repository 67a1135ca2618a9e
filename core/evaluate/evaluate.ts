import { type Catalog, readCatalog, reviewOf } from '../catalog/catalog.ts';
import { isInForce } from '../catalog/corrections.ts';
import { firstStaleStage } from '../catalog/freshness.ts';
import { describeEngine } from '../pipeline/choose.ts';
import { findPipeline } from '../pipeline/deployment.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { findDocument } from '../store/stages.ts';
import type { Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import { GoldleafError } from '../util/errors.ts';
import { type Answer, withReviews } from './answers.ts';
import { type Check, checksOf } from './checks.ts';
import { type Passages, passagesOf } from './passages.ts';
import { type Previous, previousResults } from './previous.ts';
import { type ComparedCheck, type Scores, scoresOf } from './scores.ts';
import { someOf } from './some-of.ts';
import { readTruth, type TruthOptions } from './truth.ts';

const PARALLEL_READS = 8;

interface EvaluationRequest {
  store: Store;
  /** The pipeline that the stored results were computed with. */
  version: PipelineVersion;
  /** The pipeline as the user's file now has it. */
  intended: PipelineVersion;
  truth?: TruthOptions;
  useReviews: boolean;
}

export type Miss = Omit<Check, 'right' | 'items'> & Passages;
export type Shift = Pick<Check, 'path' | 'field' | 'expected'> & { before: Check['actual']; after: Check['actual'] };

export interface Evaluation extends Scores {
  pipeline: string;
  engine: string;
  documents: number;
  /** The surest first. */
  misses: Miss[];
  /** Null when these documents have known only one version of the pipeline. */
  previous: { engine: string | null; compared: number; fixed: Shift[]; broken: Shift[] } | null;
  warnings: string[];
}

interface Scored {
  answer: Answer;
  checks: (ComparedCheck & { before?: Check['actual'] })[];
}

function score(answer: Answer, { pipeline }: PipelineVersion, previous: Previous | undefined): Scored {
  const earlier = answer.entry && previous?.entries.get(answer.entry.source.uri);
  const before = earlier ? checksOf(answer, earlier, pipeline) : [];
  const checks = checksOf(answer, answer.entry, pipeline);
  return {
    answer,
    checks: checks.map((check, i) => ({ ...check, wasRight: before[i]?.right, before: before[i]?.actual })),
  };
}

async function missesOf(store: Store, { answer, checks }: Scored): Promise<Miss[]> {
  const wrong = checks.filter(({ right }) => !right);
  const parseHash = wrong.length > 0 ? answer.entry?.parse?.hash : undefined;
  const document = parseHash === undefined ? undefined : await findDocument(store, parseHash);
  return wrong.map((check) => {
    const { path, type, field, expected, actual, confidence, text, citations, problem } = check;
    return {
      path,
      type,
      field,
      expected,
      actual,
      confidence,
      text,
      citations,
      problem,
      ...passagesOf(check, document),
    };
  });
}

async function changeSince(
  store: Store,
  { hash }: Previous,
  checks: Scored['checks'],
): Promise<Evaluation['previous']> {
  const shifts = (right: boolean): Shift[] =>
    checks
      .filter((check) => check.right === right && check.wasRight === !right)
      .map(({ path, field, expected, before = null, actual }) => ({ path, field, expected, before, after: actual }));
  const version = await findPipeline(store, hash);
  return {
    engine: version ? describeEngine(version.pipeline) : null,
    compared: checks.filter(({ wasRight }) => wasRight !== undefined).length,
    fixed: shifts(true),
    broken: shifts(false),
  };
}

function warningsOf(answers: Answer[], catalog: Catalog, { intended, useReviews }: EvaluationRequest): string[] {
  const isStale = ({ entry }: Answer): boolean =>
    !!entry && !entry.failure && firstStaleStage(entry, intended, reviewOf(catalog, entry.sha256)) !== undefined;
  const isReviewed = ({ entry }: Answer): boolean => useReviews && isInForce(reviewOf(catalog, entry?.sha256));
  const groups: [string, Answer[]][] = [
    ['these files have not been processed, and count as wrong', answers.filter(({ entry }) => !entry)],
    ['these files failed, and what they lack counts as wrong', answers.filter(({ entry }) => entry?.failure)],
    ['these results are older than the pipeline; "goldleaf reprocess" renews them', answers.filter(isStale)],
    ['reviews gave answers too, and reviewers see mostly doubtful values', answers.filter(isReviewed)],
  ];
  return groups
    .filter(([, some]) => some.length > 0)
    .map(([what, some]) => `${what}: ${someOf(some.map(({ path }) => path))}`);
}

/** Scores the engine's stored results against a table of answers, reviewers' corrections, or both. */
export async function evaluate(request: EvaluationRequest): Promise<Evaluation> {
  const { store, version, truth } = request;
  const { pipeline } = version;
  const catalog = await readCatalog(store, pipeline.name);
  const table = truth ? await readTruth(truth, pipeline, catalog.entries) : { answers: [], warnings: [] };
  const answers = request.useReviews ? withReviews(table.answers, catalog, version) : table.answers;
  const entries = answers.flatMap(({ entry }) => entry ?? []);
  const previous = await previousResults(store, version, entries);
  const scored = answers.map((answer) => score(answer, version, previous)).filter(({ checks }) => checks.length > 0);
  if (scored.length === 0) {
    const message = truth
      ? `"${truth.path}" holds no answers; fill in a type or a field for some of its files`
      : `no document of pipeline ${pipeline.name} has been reviewed; give --truth FILE, or review some in "goldleaf serve"`;
    throw new GoldleafError('settings', 'truth_empty', message);
  }
  const checks = scored.flatMap((one) => one.checks);
  const misses = await mapLimited(scored, PARALLEL_READS, (one) => missesOf(store, one));
  return {
    pipeline: pipeline.name,
    engine: describeEngine(pipeline),
    documents: scored.length,
    ...scoresOf(checks),
    misses: misses.flat().sort((a, b) => (b.confidence ?? -1) - (a.confidence ?? -1)),
    previous: previous ? await changeSince(store, previous, checks) : null,
    warnings: [...table.warnings, ...warningsOf(answers, catalog, request)],
  };
}
