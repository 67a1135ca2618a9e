import type { Entry } from '../catalog/entry.ts';
import { type Conventions, conventionsOf } from '../fields/conventions.ts';
import { type Pipeline, UNCLASSIFIED } from '../pipeline/schema.ts';
import { fieldsOf } from '../pipeline/tasks.ts';
import { someOf } from '../report/format.ts';
import { isBlank } from '../tabular/cell.ts';
import { looseName } from '../tabular/columns.ts';
import { type Row, tableError } from '../tabular/table.ts';
import { type AnsweredDocument, pathOf } from './answers.ts';
import { droppedZerosInFileNames } from './dropped-zeros.ts';
import { fileMatcher } from './match-files.ts';
import { cellToQuotes, cellToValue, meansNoValue, trimmedCellText } from './truth-cells.ts';
import { openTruth, type TruthColumns } from './truth-columns.ts';

export interface TruthOptions {
  path: string;
  /** What an empty cell means: that the value is not checked, or that the document has none. */
  empty: 'skip' | 'none';
  locale?: string;
}

/** What reading the rows needs, and what it finds wrong. */
interface TruthContext extends Pick<TruthOptions, 'empty'> {
  columns: TruthColumns;
  pipeline: Pipeline;
  conventions: Conventions;
  problems: string[];
  unknownTypes: Set<string>;
  misplacedCells: string[];
  skippedCells: number;
}

function typeIn({ cells }: Row, context: TruthContext): string | null | undefined {
  if (context.columns.type === undefined) return undefined;
  const written = trimmedCellText(cells[context.columns.type]);
  if (written === '') {
    if (context.empty === 'none') return null;
    context.skippedCells++;
    return undefined;
  }
  const types = Object.keys(context.pipeline.types);
  const type = types.includes(written) ? written : types.find((name) => looseName(name) === looseName(written));
  if (type === undefined && !meansNoValue(written) && looseName(written) !== UNCLASSIFIED) {
    context.unknownTypes.add(written);
  }
  return type ?? null;
}

function rowToAnswer(row: Row, path: string, entry: Entry | undefined, context: TruthContext): AnsweredDocument {
  const type = typeIn(row, context);
  const assumedType = type === undefined ? (entry?.reviewedType ?? entry?.classify?.type ?? null) : type;
  const own = new Map(Object.entries(fieldsOf(context.pipeline, assumedType)));
  const fields: AnsweredDocument['fields'] = new Map();
  const quotes = new Map<string, string[]>();
  for (const { name, field, column, quoteColumn } of context.columns.fields) {
    const cell = row.cells[column];
    if (quoteColumn !== undefined) quotes.set(name, cellToQuotes(row.cells[quoteColumn]));
    if (isBlank(cell)) {
      if (own.has(name) && context.empty === 'none') fields.set(name, null);
      else if (own.has(name)) context.skippedCells++;
      continue;
    }
    if (!own.has(name) && meansNoValue(trimmedCellText(cell))) continue;
    if (!own.has(name) && type !== undefined) {
      context.misplacedCells.push(`${name} on line ${row.line}`);
      continue;
    }
    const form = cellToValue(cell, own.get(name) ?? field, context.conventions);
    if (form.ok) fields.set(name, form.value);
    else context.problems.push(`line ${row.line}, ${name}: ${form.problem}`);
  }
  return { path, entry, type, fields, quotes };
}

function rowsToAnswers(
  rows: Row[],
  findFiles: (written: string) => Entry[],
  context: TruthContext,
): AnsweredDocument[] {
  const seen = new Map<string, { line: number; answer: AnsweredDocument }>();
  const said = ({ type, fields }: AnsweredDocument): string => JSON.stringify([String(type), ...fields]);
  for (const row of rows) {
    const addProblem = (problem: string): number => context.problems.push(`line ${row.line}: ${problem}`);
    const written = trimmedCellText(row.cells[context.columns.file]);
    const page = Number(trimmedCellText(row.cells[context.columns.firstPage ?? -1]));
    const found = findFiles(written).filter(({ part }) => !part || !page || part.first === page);
    const paths = found.map(pathOf);
    const remedy = found.some(({ part }) => part) ? 'add a column first_page' : 'write its folder too';
    if (row.problem) context.problems.push(row.problem);
    else if (written === '') addProblem('the file is not named');
    else if (found.length > 1) addProblem(`"${written}" could be ${someOf(paths, ' or ')} (${remedy})`);
    else {
      const answer = rowToAnswer(
        row,
        paths[0] ?? (page ? `${written} (from page ${page})` : written),
        found[0],
        context,
      );
      const earlier = seen.get(answer.path);
      if (!earlier) seen.set(answer.path, { line: row.line, answer });
      else if (said(earlier.answer) !== said(answer))
        addProblem(`line ${earlier.line} has other answers for "${written}"`);
    }
  }
  return [...seen.values()].map(({ answer }) => answer);
}

function warningsOf({ columns, unknownTypes, misplacedCells, skippedCells }: TruthContext): string[] {
  const listed: [string, string[]][] = [
    ['these columns are no field of the pipeline, and were ignored', columns.ignored],
    ['these types are not in the pipeline, and were read as "none"', [...unknownTypes]],
    ["these cells are no field of their row's type, and were ignored", misplacedCells],
  ];
  const skipped = `empty cells were not checked (${skippedCells}); write "none" where a document has no such value, or give --empty none`;
  return [
    ...listed.filter(([, items]) => items.length > 0).map(([what, items]) => `${what}: ${someOf(items)}`),
    ...(skippedCells > 0 ? [skipped] : []),
  ];
}

/** The answers in a user's table, each with the stored result of its file. */
export async function readTruth(
  { path, empty, locale }: TruthOptions,
  pipeline: Pipeline,
  entries: Map<string, Entry>,
): Promise<{ answers: AnsweredDocument[]; warnings: string[] }> {
  const columns = await openTruth(path, pipeline);
  const rows: Row[] = [];
  for await (const row of columns.table.rows()) if (row.problem || !row.cells.every(isBlank)) rows.push(row);
  if (rows.length === 0) throw tableError(path, 'truth_empty', 'has no rows; add one for each document to check');
  // One 25/03/2024 shows how the sheet writes all of its dates.
  const typed = rows.flatMap(({ cells }) => columns.fields.map(({ column }) => cells[column]));
  const conventions = conventionsOf(typed.filter((cell) => typeof cell === 'string').join('\n'), locale);
  const found = { problems: [], unknownTypes: new Set<string>(), misplacedCells: [], skippedCells: 0 };
  const context: TruthContext = { columns, pipeline, conventions, empty, ...found };
  const answers = rowsToAnswers(rows, fileMatcher(entries, path), context);
  if (context.problems.length > 0) {
    throw tableError(path, 'truth_invalid', `needs mending:\n  ${someOf(context.problems, '\n  ', 10)}`);
  }
  const hint = droppedZerosInFileNames(answers, entries);
  if (!answers.some(({ entry }) => entry)) {
    const names = someOf(answers.map((answer) => answer.path));
    const remedy = hint[0] ?? 'process them with "goldleaf run", or check --store and --pipeline';
    throw tableError(
      path,
      'truth_unmatched',
      `names no file that pipeline ${pipeline.name} has seen (${names}); ${remedy}`,
    );
  }
  return { answers, warnings: [...warningsOf(context), ...hint] };
}
