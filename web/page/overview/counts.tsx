import type { JSX } from 'preact';
import type { OverviewView } from '../../api/answers.ts';
import { Icon } from '../icon.tsx';
import { Card, StatusBadge } from '../parts.tsx';
import { link } from '../route.ts';
import { useServerState } from '../server-state.ts';
import { label, UNCLASSIFIED, whole } from '../words.ts';

export const STATUSES = ['ok', 'partial', 'unclassified', 'failed'] as const;
const LAYERS = [
  ['bronze', 'files stored'],
  ['silver', 'read and classified'],
  ['gold', 'with fields extracted'],
] as const;

/** The size of a type's table. */
export function rowsOfType({ types, documents, rejected }: OverviewView, type: string): number {
  const counts = new Map(Object.entries(types));
  if (type !== UNCLASSIFIED) return counts.get(type) ?? 0;
  return [...counts.values()].reduce((rest, n) => rest - n, documents.total - documents.failed - rejected);
}

export function Layers(): JSX.Element {
  const { layers, unsure, reviewed } = useServerState().overview;
  return (
    <div class="layers">
      {LAYERS.map(([layer, meaning]) => (
        <div key={layer} class={`card layer ${layer}`}>
          <h2>{label(layer)}</h2>
          <strong>{whole(layers[layer])}</strong>
          <span>{meaning}</span>
        </div>
      ))}
      <a class="card layer" href={link('review')}>
        <h2>
          To review <Icon name="right" />
        </h2>
        <strong>{whole(unsure.total)}</strong>
        <span>{whole(reviewed)} reviewed so far</span>
      </a>
    </div>
  );
}

export function Types(): JSX.Element {
  const { overview, pipeline } = useServerState();
  const unsure = new Map(Object.entries(overview.unsure.types));
  const rows = pipeline.types.map(({ name }) => ({ name, n: rowsOfType(overview, name) })).sort((a, b) => b.n - a.n);
  const share = (n: number): string => `${(100 * n) / (rows[0]?.n || 1)}%`;
  return (
    <Card title="By type" aside={<span class="legend">to review</span>}>
      <div class="lines">
        {rows.map(({ name, n }) => (
          <a key={name} class="bar-line" href={link('tables', { type: name })}>
            <span class="cut">{label(name)}</span>
            <span class="bar" title={`${whole(unsure.get(name) ?? 0)} to review`}>
              <span class="sure" style={{ width: share(n - (unsure.get(name) ?? 0)) }} />
              <span class="needs-review" style={{ width: share(unsure.get(name) ?? 0) }} />
            </span>
            <span class="figure">{whole(n)}</span>
          </a>
        ))}
      </div>
    </Card>
  );
}

export function Statuses(): JSX.Element {
  const { documents } = useServerState().overview;
  return (
    <Card title="By status">
      <div class="statuses">
        {STATUSES.map((status) => (
          <a key={status} href={link('tables', { status })}>
            <strong>{whole(documents[status])}</strong>
            <StatusBadge status={status} />
          </a>
        ))}
      </div>
    </Card>
  );
}
