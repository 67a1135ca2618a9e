import type { ComponentChildren, JSX } from 'preact';
import type { Field } from '../../../core/pipeline/fields.ts';
import type { ListedRecord } from '../../api/answers.ts';
import type { UrlParameters } from '../api.ts';
import { columnsOf } from '../document/items.ts';
import { DocumentName } from '../document-name.tsx';
import { Icon } from '../icon.tsx';
import { StatusBadge } from '../parts.tsx';
import { documentLink } from '../route.ts';
import { useServerState } from '../server-state.ts';
import { count, label, percent, valueInWords } from '../words.ts';
import { FilterInput, filter } from './filter.tsx';

const FILTER_HELP = 'acme: contains it\n=acme: is exactly that\n=: is empty\n>2024-01-01, <=12 months: compares';

interface Cell {
  content: ComponentChildren;
  /** Shown after the content, and never cut. */
  notes?: ComponentChildren;
  title?: string;
  confidence?: number | null;
  reviewed?: boolean;
}

interface Column {
  /** As the API names it. */
  key: string;
  name: string;
  field?: string;
  /** Where the toolbar or the tabs have a filter for it. */
  unfiltered?: boolean;
  cell(record: ListedRecord): Cell;
}

const PATH: Column = {
  key: 'path',
  name: 'File',
  cell: ({ path, page_range, status, failed_checks = [], rejected, missing }) => ({
    title: path,
    content: <DocumentName path={path} page_range={page_range} />,
    notes: (
      <>
        {status === 'partial' && <StatusBadge status={status} />}
        {rejected && <span class="status unclassified">rejected</span>}
        {missing && <span class="status">file gone</span>}
        {failed_checks.length > 0 && (
          <span class="bad" role="img" aria-label="Fails a check" title={`Fails: ${failed_checks.join(', ')}`}>
            <Icon name="alert" />
          </span>
        )}
      </>
    ),
  }),
};

const SUMMARY: Column[] = [
  {
    key: 'type',
    name: 'Type',
    unfiltered: true,
    cell: ({ type, status, confidence }) =>
      status === 'failed' ? { content: '' } : { content: label(type), confidence },
  },
  {
    key: 'status',
    name: 'Status',
    unfiltered: true,
    cell: ({ status }) => ({ content: <StatusBadge status={status} /> }),
  },
  { key: 'pages', name: 'Pages', cell: ({ pages }) => ({ content: pages }) },
];

const fieldColumn = ([field, schema]: [string, Field]): Column => ({
  key: `fields.${field}`,
  name: label(field),
  field,
  cell({ fields }) {
    const result = fields[field];
    if (!result) return { content: '' };
    const text =
      columnsOf(schema) && Array.isArray(result.value)
        ? count(result.value.length, 'row')
        : valueInWords(result.value, schema);
    const title = `${text || 'absent'}\nsource: ${result.source}, ${percent(result.confidence)} sure`;
    const content = text || <span class="absent">absent</span>;
    return { content, title, confidence: result.confidence, reviewed: result.source === 'review' };
  },
});

function Heading({ column, parameters }: { column: Column; parameters: UrlParameters }): JSX.Element {
  const { key, name, unfiltered } = column;
  const order = parameters.sort === key ? 'ascending' : parameters.sort === `-${key}` ? 'descending' : 'none';
  const sort = { none: key, ascending: `-${key}`, descending: undefined }[order];
  return (
    <th aria-sort={order} data-column={key}>
      <button type="button" class="plain" onClick={() => filter({ sort })}>
        {name}
        {order !== 'none' && <Icon name={order === 'ascending' ? 'up' : 'down'} />}
      </button>
      {!unfiltered && (
        <FilterInput name={key} label={`Filter ${name}`} hint="Filter" help={FILTER_HELP} parameters={parameters} />
      )}
    </th>
  );
}

function ValueCell({ record, column, sure }: { record: ListedRecord; column: Column; sure: number }): JSX.Element {
  const { content, notes, title, confidence, reviewed } = column.cell(record);
  const doubt = typeof confidence === 'number' && confidence < sure ? percent(confidence) : undefined;
  return (
    <td class={doubt && 'unsure'}>
      <a href={documentLink(record.id, column.field)} title={title} tabIndex={column === PATH ? 0 : -1}>
        <bdi class="cut">{content}</bdi>
        {notes}
        {doubt && <small>{doubt}</small>}
        {reviewed && (
          <span class="reviewed" role="img" aria-label="source: review">
            <Icon name="check" />
          </span>
        )}
      </a>
    </td>
  );
}

/** Rows of mixed types share one column for their values. */
function ValuesCell({ record, sure }: { record: ListedRecord; sure: number }): JSX.Element {
  const results = Object.entries(record.fields).filter(
    ([, { value, confidence }]) => value !== null || confidence < sure,
  );
  return (
    <td class="values">
      <div class="cut">
        {record.status === 'failed' && <span class="muted">{record.error?.message}</span>}
        {results.map(([name, { value, confidence, source }]) => (
          <a
            key={name}
            class={source === 'review' ? 'reviewed' : confidence < sure ? 'unsure' : ''}
            href={documentLink(record.id, name)}
            title={`${label(name)}\nsource: ${source}, ${percent(confidence)} sure`}
            tabIndex={-1}
          >
            {source === 'review' && <Icon name="check" />}
            <bdi>{valueInWords(value) || `no ${label(name).toLowerCase()}`}</bdi>
          </a>
        ))}
      </div>
    </td>
  );
}

export function Grid({ records, parameters }: { records: ListedRecord[]; parameters: UrlParameters }): JSX.Element {
  const { types, sure } = useServerState().pipeline;
  const fields = types.find(({ name }) => name === parameters.type)?.fields;
  const columns = [PATH, ...(fields ? Object.entries(fields).map(fieldColumn) : SUMMARY)];
  return (
    <table class="grid">
      <thead>
        <tr>
          {columns.map((column) => (
            <Heading key={`${parameters.type} ${column.key}`} column={column} parameters={parameters} />
          ))}
          {!fields && <th class="values">Values</th>}
        </tr>
      </thead>
      <tbody>
        {records.map((record) => (
          <tr key={record.id}>
            {columns.map((column) => (
              <ValueCell key={column.key} record={record} column={column} sure={sure} />
            ))}
            {!fields && <ValuesCell record={record} sure={sure} />}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
