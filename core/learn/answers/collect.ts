// Gathers what people and models have answered. A person outranks a model, and of two people's answers the later wins.
import { loadRows } from '../../catalog/catalog.ts';
import { isInForce, type Review, reviewKey, withCurrentNames } from '../../catalog/corrections.ts';
import { type Entry, typeOf } from '../../catalog/entry.ts';
import { reviewedTypeOf } from '../../catalog/freshness.ts';
import type { CatalogReader, CatalogRow } from '../../catalog/reader.ts';
import { displayPath } from '../../document/source.ts';
import { readTruth, type TruthOptions } from '../../evaluate/truth.ts';
import { toNormalForm } from '../../fields/normal-form.ts';
import { type Field, namesOf } from '../../pipeline/fields.ts';
import type { PipelineVersion } from '../../pipeline/fingerprints.ts';
import type { Pipeline } from '../../pipeline/schema.ts';
import { engineChoice, fieldsOf } from '../../pipeline/tasks.ts';
import { someOf } from '../../report/format.ts';
import type { Store } from '../../store/store.ts';
import { mapLimited } from '../../util/concurrency.ts';
import { compareText } from '../../util/hash.ts';
import { isSamePart } from '../fields/parts.ts';
import { SURE_CONFIDENCE } from '../figures.ts';
import { type AnswerSet, type FieldAnswer, isAnswered, type TrainingDocument } from './answer-set.ts';
import { type ModelResults, modelResultReader, modelResultToAnswer } from './model-answers.ts';

/** Of the documents that only a model has answered, the latest so many count. */
const MAX_MODEL_DOCUMENTS = 1000;
const UNANSWERED_PER_TYPE = 8;
const PARALLEL_READS = 16;

export interface AnswerSources {
  truth?: TruthOptions;
  fromModel?: boolean;
}

interface TableRow {
  type?: string | null;
  fields: Map<string, FieldAnswer>;
}

interface TruthTable {
  at: number | undefined;
  /** By `reviewKey`. */
  rows: Map<string, TableRow>;
  warnings: string[];
}

type ParsedEntry = Entry & Required<Pick<Entry, 'sha256' | 'parse'>>;
type ParsedRow = CatalogRow & { entry: ParsedEntry };

const isParsed = (entry: Entry | undefined): entry is ParsedEntry =>
  entry?.sha256 !== undefined && entry.parse !== undefined;

async function readTable(truth: TruthOptions, pipeline: Pipeline, catalog: CatalogReader): Promise<TruthTable> {
  const { answers, warnings } = await readTruth(truth, pipeline, (await loadRows(catalog)).entries);
  const rows = new Map<string, TableRow>();
  for (const { entry, type, fields, quotes } of answers) {
    if (!isParsed(entry)) continue;
    const given = [...fields].map(([name, value]): [string, FieldAnswer] => [
      name,
      { value, quotes: quotes?.get(name) ?? [], by: 'table' },
    ]);
    rows.set(reviewKey(entry), { type, fields: new Map(given) });
  }
  const unread = answers.filter(({ entry }) => !isParsed(entry)).map(({ path }) => path);
  const left = `these files have not been read, so nothing is learned from them; "goldleaf run" reads them: ${someOf(unread)}`;
  return { at: Date.now(), rows, warnings: [...warnings, ...(unread.length > 0 ? [left] : [])] };
}

/** The table that an earlier version learned from holds until another is given. */
function keptTable(earlier: AnswerSet | undefined): TruthTable {
  const rows = (earlier?.documents ?? []).flatMap(({ key, type, typeBy, fields }): [string, TableRow][] => {
    const given = fields.filter(({ by }) => by === 'table').map(({ name, ...answer }) => [name, answer] as const);
    return given.length > 0 || typeBy === 'table'
      ? [[key, { type: typeBy === 'table' ? type : undefined, fields: new Map(given) }]]
      : [];
  });
  return { at: earlier?.tableAt, rows: new Map(rows), warnings: [] };
}

interface Said {
  row: ParsedRow;
  table: TableRow | undefined;
  tableAt: number;
  model: ModelResults | undefined;
  fromModel: boolean;
}

function typeSaid(
  { row: { entry, review }, table, tableAt, model, fromModel }: Said,
  version: PipelineVersion,
): Pick<TrainingDocument, 'type' | 'typeBy'> {
  const { types } = version.pipeline;
  const isKnown = (type: string | null | undefined): type is string | null =>
    type === null || (type !== undefined && Object.hasOwn(types, type));
  const reviewed = reviewedTypeOf(review, version);
  if (isKnown(reviewed) && (!isKnown(table?.type) || (review?.type?.at ?? 0) > tableAt))
    return { type: reviewed, typeBy: 'review' };
  if (isKnown(table?.type)) return { type: table.type, typeBy: 'table' };
  // A table without a type column still shows the type, where only one has its fields.
  const hasAll = (type: string | null): boolean => {
    const names = Object.entries(fieldsOf(version.pipeline, type)).flatMap(([name, field]) => namesOf(name, field));
    return [...(table?.fields.keys() ?? [])].every((name) => names.includes(name));
  };
  const taken =
    fromModel && isKnown(model?.type)
      ? { type: model.type, typeBy: 'model' as const }
      : { type: isKnown(typeOf(entry)) ? typeOf(entry) : null };
  const [only, other] = Object.keys(types).filter(hasAll);
  return hasAll(taken.type) || only === undefined || other !== undefined ? taken : { type: only, typeBy: 'table' };
}

function personSaid(
  { table, tableAt }: Said,
  review: Review | undefined,
  name: string,
  field: Field,
): FieldAnswer | undefined {
  const correction = review?.fields.get(name);
  const [given] = namesOf(name, field).flatMap((one) => table?.fields.get(one) ?? []);
  const reviewed = correction && {
    value: correction.value,
    quotes: correction.text?.split('\n') ?? [],
    by: 'review' as const,
  };
  const answer = given && (correction?.at ?? 0) <= tableAt ? given : reviewed;
  // The field may have had another type when it was answered.
  const form = answer && toNormalForm(answer.value, field);
  return answer && form?.ok && !form.warning ? { ...answer, value: form.value } : undefined;
}

function toTrainingDocument(said: Said, version: PipelineVersion): TrainingDocument {
  const { entry, review } = said.row;
  const { type, typeBy } = typeSaid(said, version);
  const declared = fieldsOf(version.pipeline, type);
  const renamed = review && withCurrentNames(review, declared);
  const modelResults = said.model?.fieldsAmong(declared);
  const document: TrainingDocument = {
    key: reviewKey(entry),
    sha256: entry.sha256,
    parseHash: entry.parse.hash,
    path: displayPath(entry.source.uri),
    type,
    typeBy: Object.keys(version.pipeline.types).length > 1 ? typeBy : undefined,
    fields: [],
    modelChecks: [],
  };
  for (const [name, field] of Object.entries<Field>(declared)) {
    const [person, model] = [personSaid(said, renamed, name, field), modelResults?.get(name)];
    const answer = person ?? (said.fromModel && model ? modelResultToAnswer(model) : undefined);
    if (answer) document.fields.push({ name, ...answer });
    if (person && model?.evidence && model.model === engineChoice(version.pipeline, 'extract').model) {
      document.modelChecks.push({
        field: name,
        evidence: model.evidence,
        isRight: isSamePart(person.value, model.result.value, field),
      });
    }
  }
  return document;
}

/** The rows that people have answered, the latest of the others, and a few of each type that the engine is sure of. */
async function pickRows(
  catalog: CatalogReader,
  table: TruthTable,
  fromModel: boolean,
): Promise<Record<'answered' | 'sure', ParsedRow[]>> {
  const answered = new Map<string, ParsedRow>();
  const sure = new Map<string | null, ParsedRow[]>();
  let others: ParsedRow[] = [];
  const latest = (): ParsedRow[] =>
    others.sort((a, b) => b.entry.source.observedAt - a.entry.source.observedAt).slice(0, MAX_MODEL_DOCUMENTS);
  for await (const { id, entry, review } of catalog.rows()) {
    if (!isParsed(entry) || review?.type?.rejected) continue;
    const row = { id, entry, review };
    if (isInForce(review) || table.rows.has(reviewKey(entry))) answered.set(reviewKey(entry), row);
    else if (fromModel && others.push(row) > 2 * MAX_MODEL_DOCUMENTS) others = latest();
    const alike = sure.get(typeOf(entry)) ?? [];
    if (
      !answered.has(reviewKey(entry)) &&
      alike.length < UNANSWERED_PER_TYPE &&
      (entry.classify?.confidence ?? 0) >= SURE_CONFIDENCE
    )
      sure.set(typeOf(entry), [...alike, row]);
  }
  for (const row of latest()) answered.set(reviewKey(row.entry), row);
  return { answered: [...answered.values()], sure: [...sure.values()].flat() };
}

/** `earlier` is what the current version learned from. Its table, and its use of a model's answers, carry on. */
export async function collectAnswers(
  store: Store,
  version: PipelineVersion,
  catalog: CatalogReader,
  sources: AnswerSources,
  earlier: AnswerSet | undefined,
): Promise<{ answers: AnswerSet; warnings: string[] }> {
  const { pipeline } = version;
  const table = sources.truth ? await readTable(sources.truth, pipeline, catalog) : keptTable(earlier);
  const fromModel = Boolean(sources.fromModel || earlier?.fromModel);
  const readModel =
    fromModel || engineChoice(pipeline, 'extract').model !== undefined ? modelResultReader(store, pipeline) : undefined;
  const rows = await pickRows(catalog, table, fromModel);
  const all = await mapLimited(rows.answered, PARALLEL_READS, async (row) => {
    const said = {
      row,
      table: table.rows.get(reviewKey(row.entry)),
      tableAt: table.at ?? 0,
      model: await readModel?.(row.entry),
      fromModel,
    };
    return toTrainingDocument(said, version);
  });
  const documents = new Map(all.filter(isAnswered).map((document) => [document.key, document]));
  for (const row of all.some(({ typeBy }) => typeBy) ? rows.sure : []) {
    const bare = toTrainingDocument({ row, table: undefined, tableAt: 0, model: undefined, fromModel: false }, version);
    if (!documents.has(bare.key)) documents.set(bare.key, { ...bare, typeBy: 'engine' });
  }
  // The order of hashes is a fair shuffle, and the same every time.
  const inOrder = [...documents.values()].sort((a, b) => compareText(a.key, b.key));
  return { answers: { documents: inOrder, tableAt: table.at, fromModel }, warnings: table.warnings };
}
