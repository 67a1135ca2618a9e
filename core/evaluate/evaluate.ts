import { type Catalog, readCatalog } from '../catalog/catalog.ts';
import { isInForce } from '../catalog/corrections.ts';
import { type Entry, rowKey } from '../catalog/entry.ts';
import { firstStaleStage } from '../catalog/freshness.ts';
import { reviewOf } from '../catalog/reader.ts';
import { describeEngine } from '../pipeline/choose.ts';
import { findPipeline } from '../pipeline/deployment.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { someOf } from '../report/format.ts';
import { findDocument } from '../store/stages.ts';
import type { Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import { GoldleafError } from '../util/errors.ts';
import { type AnsweredDocument, withReviews } from './answers.ts';
import { type Comparison, compareAnswers } from './comparisons.ts';
import { droppedZerosInValues } from './dropped-zeros.ts';
import { excerptsOf, type MissExcerpts } from './excerpts.ts';
import { learnedAmong } from './learned-documents.ts';
import { type PreviousResults, previousResults } from './previous.ts';
import { type ComparisonWithPrevious, type Scores, scoresOf } from './scores.ts';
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
  includeLearned: boolean;
}

export type Miss = Omit<Comparison, 'right' | 'items'> & MissExcerpts;
export type ChangedAnswer = Pick<Comparison, 'path' | 'field' | 'expected'> & {
  before: Comparison['actual'];
  after: Comparison['actual'];
};

export interface Evaluation extends Scores {
  pipeline: string;
  engine: string;
  documents: number;
  /** The answered documents that were learned from. They are left out, unless they were asked for. */
  learnedFrom: string[];
  /** The surest first. */
  misses: Miss[];
  /** Null when these documents have known only one version of the pipeline. */
  previous: { engine: string | null; compared: number; fixed: ChangedAnswer[]; broken: ChangedAnswer[] } | null;
  warnings: string[];
}

interface Scored {
  answer: AnsweredDocument;
  comparisons: (ComparisonWithPrevious & { before?: Comparison['actual'] })[];
}

function score(answer: AnsweredDocument, { pipeline }: PipelineVersion, previous: PreviousResults | undefined): Scored {
  const earlier = answer.entry && previous?.entries.get(rowKey(answer.entry));
  const before = earlier ? compareAnswers(answer, earlier, pipeline) : [];
  const comparisons = compareAnswers(answer, answer.entry, pipeline);
  return {
    answer,
    comparisons: comparisons.map((comparison, i) => ({
      ...comparison,
      wasRight: before[i]?.right,
      before: before[i]?.actual,
    })),
  };
}

async function missesOf(store: Store, { answer, comparisons }: Scored): Promise<Miss[]> {
  const wrong = comparisons.filter(({ right }) => !right);
  const parseHash = wrong.length > 0 ? answer.entry?.parse?.hash : undefined;
  const document = parseHash === undefined ? undefined : await findDocument(store, parseHash);
  return wrong.map((comparison) => {
    const { path, type, field, expected, actual, confidence, text, citations, problem } = comparison;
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
      ...excerptsOf(comparison, document),
    };
  });
}

async function changeSince(
  store: Store,
  { hash }: PreviousResults,
  comparisons: Scored['comparisons'],
): Promise<Evaluation['previous']> {
  const changes = (right: boolean): ChangedAnswer[] =>
    comparisons
      .filter((comparison) => comparison.right === right && comparison.wasRight === !right)
      .map(({ path, field, expected, before = null, actual }) => ({ path, field, expected, before, after: actual }));
  const version = await findPipeline(store, hash);
  return {
    engine: version ? describeEngine(version.pipeline) : null,
    compared: comparisons.filter(({ wasRight }) => wasRight !== undefined).length,
    fixed: changes(true),
    broken: changes(false),
  };
}

function warningsOf(
  answers: AnsweredDocument[],
  catalog: Catalog,
  { intended, useReviews }: EvaluationRequest,
): string[] {
  const isStale = ({ entry }: AnsweredDocument): boolean =>
    !!entry && !entry.failure && firstStaleStage(entry, intended, reviewOf(catalog, entry)) !== undefined;
  const isReviewed = ({ entry }: AnsweredDocument): boolean =>
    useReviews && isInForce(entry && reviewOf(catalog, entry));
  const groups: [string, AnsweredDocument[]][] = [
    ['these files have not been processed, and count as wrong', answers.filter(({ entry }) => !entry)],
    ['these files failed, and what they lack counts as wrong', answers.filter(({ entry }) => entry?.failure)],
    ['these results are older than the pipeline; "goldleaf reprocess" renews them', answers.filter(isStale)],
    ['reviews gave answers too, and reviewers see mostly doubtful values', answers.filter(isReviewed)],
  ];
  return groups
    .filter(([, some]) => some.length > 0)
    .map(([what, some]) => `${what}: ${someOf(some.map(({ path }) => path))}`);
}

function learnedWarning(paths: string[], { includeLearned }: EvaluationRequest): string[] {
  const effect = includeLearned ? 'so they score better than new ones would' : 'and are left out';
  return paths.length > 0 ? [`these documents were learned from, ${effect}: ${someOf(paths)}`] : [];
}

const entriesOf = (answers: AnsweredDocument[]): Entry[] => answers.flatMap(({ entry }) => entry ?? []);

/** Scores the engine's stored results against a table of answers, reviewers' corrections, or both. */
export async function evaluate(request: EvaluationRequest): Promise<Evaluation> {
  const { store, version, truth } = request;
  const { pipeline } = version;
  const catalog = await readCatalog(store, pipeline.name);
  const table = truth ? await readTruth(truth, pipeline, catalog.entries) : { answers: [], warnings: [] };
  const all = request.useReviews ? withReviews(table.answers, catalog, version) : table.answers;
  const learned = await learnedAmong(store, version, entriesOf(all));
  const isLearned = ({ entry }: AnsweredDocument): boolean => entry !== undefined && learned.has(entry);
  const learnedFrom = all.filter(isLearned).map(({ path }) => path);
  const answers = request.includeLearned ? all : all.filter((answer) => !isLearned(answer));
  const previous = await previousResults(store, version, entriesOf(answers));
  const scored = answers
    .map((answer) => score(answer, version, previous))
    .filter(({ comparisons }) => comparisons.length > 0);
  if (scored.length === 0 && answers.length < all.length) {
    const message = `every answered document has been learned from (${someOf(learnedFrom)}), and would score too well; answer some others, or give --include-learned`;
    throw new GoldleafError('settings', 'truth_empty', message);
  }
  if (scored.length === 0) {
    const message = truth
      ? `"${truth.path}" holds no answers; fill in a type or a field for some of its files`
      : `no document of pipeline ${pipeline.name} has been reviewed; give --truth FILE, or review some in "goldleaf serve"`;
    throw new GoldleafError('settings', 'truth_empty', message);
  }
  const comparisons = scored.flatMap((one) => one.comparisons);
  const misses = await mapLimited(scored, PARALLEL_READS, (one) => missesOf(store, one));
  return {
    pipeline: pipeline.name,
    engine: describeEngine(pipeline),
    documents: scored.length,
    learnedFrom,
    ...scoresOf(comparisons),
    misses: misses.flat().sort((a, b) => (b.confidence ?? -1) - (a.confidence ?? -1)),
    previous: previous ? await changeSince(store, previous, comparisons) : null,
    warnings: [
      ...table.warnings,
      ...learnedWarning(learnedFrom, request),
      ...warningsOf(answers, catalog, request),
      ...droppedZerosInValues(comparisons),
    ],
  };
}
