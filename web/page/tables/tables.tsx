import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { RecordList } from '../../api/answers.ts';
import { apiUrl, type UrlParameters } from '../api.ts';
import { Icon, IconButton } from '../icon.tsx';
import { rowsOfType, STATUSES } from '../overview/counts.tsx';
import { Choice, Empty, Notice } from '../parts.tsx';
import { link, setParameters } from '../route.ts';
import { useServerState } from '../server-state.ts';
import { useAnswer } from '../use-answer.ts';
import { useKeys } from '../use-keys.ts';
import { label, percent, sentence, whole } from '../words.ts';
import { FilterInput, filter } from './filter.tsx';
import { Grid } from './grid.tsx';

const ROWS_PER_PAGE = 100;
const FORMATS = { csv: 'CSV', parquet: 'Parquet', xlsx: 'Excel', jsonl: 'JSONL' };

function TypeTabs({ parameters: { type, q, only } }: { parameters: UrlParameters }): JSX.Element {
  const { pipeline, overview } = useServerState();
  const tab = (name: string | undefined, text: string, n: number): JSX.Element => (
    <a key={name} href={link('tables', { type: name, q, only })} aria-current={name === type ? 'page' : undefined}>
      {text} <span class="muted">{whole(n)}</span>
    </a>
  );
  return (
    <nav class="type-tabs" aria-label="Tables">
      {tab(undefined, 'All documents', overview.documents.total)}
      {pipeline.types.map(({ name }) => tab(name, label(name), rowsOfType(overview, name)))}
    </nav>
  );
}

function Toolbar({ parameters }: { parameters: UrlParameters }): JSX.Element {
  return (
    <div class="toolbar">
      <FilterInput name="q" label="Search" hint="Search names and values" parameters={parameters} />
      <Choice
        label="Show"
        value={parameters.only}
        options={[
          ['', 'All rows'],
          ['unsure', 'To review'],
          ['failed_checks', 'Failed checks'],
          ['reviewed', 'Reviewed'],
          ['rejected', 'Rejected'],
          ['missing', 'File gone'],
        ]}
        onChange={(only) => filter({ only })}
      />
      <Choice
        label="Status"
        value={parameters.status}
        options={[['', 'Any status'], ...STATUSES.map((status) => [status, label(status)] as const)]}
        onChange={(status) => filter({ status })}
      />
      <span class="downloads">
        {Object.entries(FORMATS).map(([format, name]) => (
          <a key={format} class="button" download href={apiUrl('documents', { ...parameters, format })}>
            <Icon name="download" /> {name}
          </a>
        ))}
      </span>
    </div>
  );
}

function Footer({ offset, total }: { offset: number; total: number }): JSX.Element {
  const end = Math.min(total, offset + ROWS_PER_PAGE);
  const turnTo = (start: number) => (): void => setParameters({ offset: start > 0 ? String(start) : undefined });
  return (
    <footer class="table-footer">
      <span class="legend wide-only">unsure: under {percent(useServerState().pipeline.sure)}</span>
      <span class="reviewed wide-only">
        <Icon name="check" /> source: review
      </span>
      <span class="range">{offset < end ? `${whole(offset + 1)}–${whole(end)} of ${whole(total)}` : 'No rows'}</span>
      <IconButton icon="left" label="Previous rows" onClick={offset > 0 ? turnTo(offset - ROWS_PER_PAGE) : undefined} />
      <IconButton icon="right" label="Next rows" onClick={end < total ? turnTo(end) : undefined} />
    </footer>
  );
}

const withRangesOfPartsOnly = ({ documents, parts }: RecordList): RecordList['documents'] =>
  documents.map((record) => (parts.includes(record.id) ? record : { ...record, page_range: undefined }));

export function Tables({ parameters }: { parameters: UrlParameters }): JSX.Element {
  const { overview } = useServerState();
  const { type, sort: _sort, offset, ...filters } = parameters;
  const url = apiUrl('documents', { ...parameters, limit: String(ROWS_PER_PAGE) });
  const { data, url: answered, error } = useAnswer<RecordList>(url, overview.revision);
  // Another type's rows do not fit these columns.
  const rows = (new URLSearchParams(answered?.split('?')[1]).get('type') ?? undefined) === type ? data : undefined;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.scrollTo({ top: 0 }), [answered]);
  useKeys({ '/': () => document.querySelector<HTMLElement>('input[name=q]')?.focus() });
  return (
    <main class="tables">
      <TypeTabs parameters={parameters} />
      <Toolbar parameters={parameters} />
      {error && error.code !== 'unreachable' && <Notice tone="bad">{sentence(error.message)}</Notice>}
      <div ref={frame} class="card grid-frame">
        <Grid records={rows ? withRangesOfPartsOnly(rows) : []} parameters={parameters} />
        {rows?.total === 0 &&
          (Object.keys(filters).length > 0 ? (
            <Empty title="No row matches">
              <a href={link('tables', { type })}>Clear the search and the filters</a>
            </Empty>
          ) : (
            <Empty title="No documents here yet">
              <p>Drop files anywhere on this page.</p>
            </Empty>
          ))}
      </div>
      {rows && <Footer offset={Number(offset ?? 0)} total={rows.total} />}
    </main>
  );
}
