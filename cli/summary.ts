import type { Failure } from '../core/catalog/overview.ts';
import type { StageCounts, StatusCounts } from '../core/catalog/tally.ts';
import { type DocumentRecord, STAGES, STATUSES } from '../core/document/results.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { goldTables } from '../core/publish/gold.ts';
import { valueToText } from '../core/publish/render.ts';
import { columns, count } from './output.ts';

const ROWS_SHOWN = 3;
const TABLES_SHOWN = 6;
const COLUMNS_SHOWN = 6;

/** The part of `--json` that `run`, `reprocess` and `plan` share. */
export interface RunReport {
  documents: StatusCounts;
  stages: StageCounts;
  model: { calls: number; inputTokens: number; outputTokens: number };
}

export function describeStatuses(counts: StatusCounts): string {
  const parts = STATUSES.filter((status) => counts[status] > 0).map((status) => `${counts[status]} ${status}`);
  const left = counts.total - STATUSES.reduce((sum, status) => sum + counts[status], 0);
  if (left > 0) parts.push(`${left} to do`);
  return count(counts.total, 'document') + (parts.length > 0 ? `: ${parts.join(', ')}` : '');
}

export const describeStages = (stages: StageCounts, heading = 'computed'): string =>
  columns([['stage', heading, 'reused'], ...STAGES.map((s) => [s, `${stages[s].computed}`, `${stages[s].reused}`])]);

export const describeFailures = (failures: Failure[]): string =>
  failures.map(({ path, status, code, message }) => `${status}: ${path}\n  ${code}: ${message}`).join('\n');

export const describeOutOfDate = (rows: number): string =>
  rows > 0 ? `${count(rows, 'row')} came from an earlier pipeline; "goldleaf reprocess" brings all up to date.` : '';

/** The first rows of the largest tables, fitted to the terminal. */
export function previewTables(pipeline: Pipeline, records: DocumentRecord[]): string {
  const tables = goldTables(pipeline, records).filter(({ rows }) => rows.length > 0);
  const shown = tables.length > TABLES_SHOWN ? tables.toSorted((a, b) => b.rows.length - a.rows.length) : tables;
  const previews = shown.slice(0, TABLES_SHOWN).map(({ name, columns: all, rows }) => {
    const lines = [all.map((column) => column.name), ...rows.slice(0, ROWS_SHOWN).map((row) => row.map(valueToText))];
    const cells = lines.map(([path = '', , ...values]) =>
      [path.split(/[/\\]/).at(-1) ?? '', ...values].slice(0, COLUMNS_SHOWN),
    );
    const screen = process.stdout.columns || 160;
    const fits = (width: number): boolean =>
      columns(cells, width)
        .split('\n')
        .every((line) => line.length < screen);
    const width = [40, 32, 26, 22, 18, 15, 12].find(fits) ?? 10;
    return `${name} (${count(rows.length, 'row')})\n${columns(cells, width)}`;
  });
  if (tables.length > TABLES_SHOWN) previews.push(`and ${count(tables.length - TABLES_SHOWN, 'more table')}`);
  return previews.join('\n\n');
}

/** Paragraphs, without the empty ones. */
export const paragraphs = (...parts: (string | undefined | false)[]): string => parts.filter(Boolean).join('\n\n');
