import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { DocumentView } from './document/document.tsx';
import { Help } from './help.tsx';
import { Overview } from './overview/overview.tsx';
import { Notice, Spinner } from './parts.tsx';
import { Queue } from './queue.tsx';
import { Reviewer } from './reviewer.tsx';
import { link, type Route, useRoute } from './route.ts';
import { isWorking, ServerStateContext, usePolling, useServerState } from './server-state.ts';
import { Tables } from './tables/tables.tsx';
import { Toasts } from './toasts.tsx';
import { AddFiles, DropTarget } from './uploads.tsx';
import { sentence, whole } from './words.ts';

const TABS = { '': 'Overview', tables: 'Tables', review: 'Review' };

function AppHeader({ path }: Route): JSX.Element {
  const { pipeline, overview } = useServerState();
  useEffect(() => {
    document.title = `${pipeline.name} · Goldleaf`;
  }, [pipeline.name]);
  return (
    <header class="app-header">
      <a class="brand" href={link('')}>
        <img src="assets/leaf.svg" alt="Goldleaf" />
        <span class="wide-only" aria-hidden="true">
          Goldleaf
        </span>
      </a>
      <nav aria-label="Views">
        {Object.entries(TABS).map(([to, text]) => (
          <a key={to} href={link(to)} aria-current={to === path ? 'page' : undefined}>
            {text}
            {to === 'review' && overview.unsure.total > 0 && <span class="badge">{whole(overview.unsure.total)}</span>}
          </a>
        ))}
      </nav>
      {isWorking(overview) && <Spinner />}
      <Reviewer />
      <Help />
      <AddFiles />
    </header>
  );
}

function View({ path, parameters }: Route): JSX.Element {
  const [section, id] = path.split('/');
  if (section === 'tables') return <Tables parameters={parameters} />;
  if (section === 'review') return <Queue key={`${parameters.type} ${parameters.below}`} parameters={parameters} />;
  if (section !== 'documents' || !id) return <Overview />;
  return (
    <main class="document-layout">
      <DocumentView key={id} id={id} field={parameters.field} />
    </main>
  );
}

export function App(): JSX.Element {
  const route = useRoute();
  const { server, error } = usePolling();
  return (
    <ServerStateContext.Provider value={server}>
      {server && <AppHeader {...route} />}
      {error && <Notice tone="bad">{sentence(error.message)}</Notice>}
      {!server && !error && (
        <div class="empty loading">
          <Spinner /> Counting the documents…
        </div>
      )}
      {server && <View {...route} />}
      {server && <DropTarget />}
      <Toasts />
    </ServerStateContext.Provider>
  );
}
