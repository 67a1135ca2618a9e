import type { JSX } from 'preact';
import { Empty, OutsideLink } from '../parts.tsx';
import { useServerState } from '../server-state.ts';
import { AddFiles, megabytes } from '../uploads.tsx';
import { count, label } from '../words.ts';
import { Progress, Recent } from './activity.tsx';
import { Layers, Statuses, Types } from './counts.tsx';
import { Failures } from './failures.tsx';
import { Learning } from './learning.tsx';
import { Alerts, Outputs, Skipped } from './problems.tsx';
import { Spend } from './spend.tsx';

function Welcome(): JSX.Element {
  const { types, maxUploadBytes } = useServerState().pipeline;
  return (
    <div class="drop-zone">
      <Empty title="Drop documents here">
        <p>PDFs, scans, Word files, mail, archives or whole folders, up to {megabytes(maxUploadBytes)} a file.</p>
        <AddFiles primary />
        <p>This pipeline looks for</p>
        <ul class="chips">
          {types.slice(0, -1).map(({ name, description }) => (
            <li key={name} title={description}>
              {label(name)}
            </li>
          ))}
        </ul>
      </Empty>
    </div>
  );
}

export function Overview(): JSX.Element {
  const { pipeline, overview } = useServerState();
  const { total } = overview.documents;
  return (
    <main class="overview">
      <div class="column">
        <header class="heading">
          <div>
            <h1>{label(pipeline.name)}</h1>
            <p>
              {count(total, 'document')} · engine: {pipeline.engine}
            </p>
          </div>
          {overview.temporalUrl && <OutsideLink href={overview.temporalUrl}>Temporal</OutsideLink>}
        </header>
        <Progress />
        <Alerts />
        {total === 0 ? (
          <>
            <Welcome />
            <Skipped />
          </>
        ) : (
          <>
            <Layers />
            <Failures />
            <Learning />
            <div class="halves">
              <div class="column">
                <Types />
                <Statuses />
                <Skipped />
              </div>
              <div class="column">
                <Recent />
                <Outputs />
                <Spend />
              </div>
            </div>
          </>
        )}
      </div>
    </main>
  );
}
