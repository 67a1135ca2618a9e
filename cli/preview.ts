import { valueToText } from '../core/fields/normal-form.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { fieldsOf } from '../core/pipeline/tasks.ts';
import { goldTableName } from '../core/publish/gold.ts';
import { columns, count } from './output.ts';
import type { RunOverview } from './run-overview.ts';

const TABLES_SHOWN = 6;
const COLUMNS_SHOWN = 6;
const CELL_WIDTHS = [40, 32, 26, 22, 18, 15, 12, 10];
const DEFAULT_SCREEN_WIDTH = 160;

function fitToScreen(cells: string[][]): string {
  const screen = process.stdout.columns || DEFAULT_SCREEN_WIDTH;
  const layouts = CELL_WIDTHS.map((width) => columns(cells, width));
  return layouts.find((text) => text.split('\n').every((line) => line.length < screen)) ?? layouts.at(-1) ?? '';
}

/** The first rows of the largest tables. */
export function previewTables(pipeline: Pipeline, { samples, types, documents }: RunOverview): string {
  const sizes: [string | null, number][] = Object.entries(types);
  if (samples.has(null) && Object.keys(pipeline.fields).length > 0) sizes.push([null, documents.unclassified]);
  const previews = sizes.slice(0, TABLES_SHOWN).map(([type, rows]) => {
    const names = Object.keys(fieldsOf(pipeline, type)).slice(0, COLUMNS_SHOWN - 1);
    const lines = (samples.get(type) ?? []).map(({ path, page_range: pages, fields }) => [
      `${path.split(/[/\\]/).at(-1)}${pages ? ` p.${pages.join('-')}` : ''}`,
      ...names.map((name) => valueToText(fields[name]?.value ?? null)),
    ]);
    return `${goldTableName(type)} (${count(rows, 'row')})\n${fitToScreen([['path', ...names], ...lines])}`;
  });
  if (sizes.length > TABLES_SHOWN) previews.push(`and ${count(sizes.length - TABLES_SHOWN, 'more table')}`);
  return previews.join('\n\n');
}
