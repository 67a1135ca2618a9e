import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Citation } from '../../../core/document/results.ts';
import type { ReviewView } from '../../api/answers.ts';
import { IconButton } from '../icon.tsx';
import { useKeys } from '../use-keys.ts';
import { Find, type Search, useSearch } from './find.tsx';
import { type Highlight, PageView } from './page-view.tsx';
import type { ReviewActions } from './use-review-actions.ts';

const ZOOMS = [0.6, 0.8, 1, 1.3, 1.7, 2.2, 3];
/** Pictures come in a few widths, so that they are drawn again only when it shows. */
const PIXEL_STEP = 600;
const MAX_PIXELS = 3000;
const MAX_PAGE_WIDTH = 960;
/** On a phone, a page that fits is too small to read. */
const NARROW = 600;

let lastZoom: number | undefined;

function marksOf({ items, chosen, draft }: ReviewActions, { matches = [], current }: Search): Highlight[] {
  const marks = (citations: Citation[], kind: Highlight['kind'], name?: string): Highlight[] =>
    citations.map((citation) => ({ ...citation, kind, name }));
  return [
    ...items.flatMap((item) => marks(item.citations, item === chosen ? 'chosen' : 'other', item.name)),
    ...matches.flatMap((match) => marks(match.citations, match === current ? 'current-match' : 'match')),
    ...[...(draft?.quotes.values() ?? [])].flatMap((quote) => marks(quote.citations, 'selected')),
  ];
}

/** Scrolls only the pages, and only if the mark is not well in view. */
function reveal(pages: HTMLElement | null, kind: Highlight['kind']): void {
  const mark = pages?.querySelector(`.mark.${kind}`)?.getBoundingClientRect();
  if (!pages || !mark) return;
  const frame = pages.getBoundingClientRect();
  const margin = frame.height / 8;
  const inRows = mark.top > frame.top + margin && mark.bottom < frame.bottom - margin;
  const inColumns = mark.left > frame.left && mark.right < frame.right;
  const top = inRows ? 0 : mark.top - frame.top - frame.height / 3;
  const left = inColumns ? 0 : mark.left - frame.left - Math.max(16, (frame.width - mark.width) / 2);
  pages.scrollBy({ top, left });
}

export function Viewer({ view, actions }: { view: ReviewView; actions: ReviewActions }): JSX.Element {
  const pages = useRef<HTMLDivElement>(null);
  const search = useSearch(view.record.id);
  const [zoom, setZoom] = useState(lastZoom ?? (innerWidth < NARROW ? 1.7 : 1));
  const [pixels, setPixels] = useState(0);
  const [turns, setTurns] = useState(0);
  const turn = (): void => setTurns((turns + 1) % 4);
  const [current, setCurrent] = useState(1);
  const marks = marksOf(actions, search);

  function zoomTo(next: number | undefined): (() => void) | undefined {
    if (next === undefined) return undefined;
    return () => {
      lastZoom = next;
      setZoom(next);
    };
  }
  const [zoomIn, zoomOut] = [1, -1].map((by) => zoomTo(ZOOMS[ZOOMS.indexOf(zoom) + by]));
  useKeys({ '+': zoomIn, '=': zoomIn, '-': zoomOut, r: turn });

  useLayoutEffect(() => {
    const wanted = Math.min(MAX_PAGE_WIDTH, pages.current?.clientWidth ?? 0) * zoom * Math.max(1.25, devicePixelRatio);
    setPixels(Math.min(MAX_PIXELS, Math.ceil(wanted / PIXEL_STEP) * PIXEL_STEP));
  }, [zoom]);
  const cited = JSON.stringify(actions.chosen?.citations[0]);
  useLayoutEffect(() => reveal(pages.current, 'chosen'), [actions.choices, cited, zoom, turns]);
  useLayoutEffect(() => reveal(pages.current, 'current-match'), [search.current]);

  function onScroll({ currentTarget }: { currentTarget: HTMLElement }): void {
    const middle = currentTarget.scrollTop + currentTarget.clientHeight / 2;
    const frames = [...currentTarget.querySelectorAll<HTMLElement>('.page-frame')];
    setCurrent(Math.max(1, frames.findLastIndex(({ offsetTop }) => offsetTop < middle) + 1));
  }

  return (
    <section class="viewer" aria-label="Pages">
      <header>
        <Find search={search} onTake={actions.quote} />
        <span class="muted figure">
          <span class="wide-only">{view.pages[current - 1]?.ocr ? 'Scanned page' : 'Page'}</span> {current} of{' '}
          {view.pages.length}
        </span>
        <IconButton icon="turn" label="Turn the pages (R)" onClick={turn} />
        <IconButton icon="minus" label="Zoom out" onClick={zoomOut} />
        <IconButton icon="plus" label="Zoom in" onClick={zoomIn} />
      </header>
      <div ref={pages} class="pages" onScroll={onScroll}>
        <div class="stack" style={{ width: `calc(min(100%, ${MAX_PAGE_WIDTH}px) * ${zoom})` }}>
          {view.pages.map((page) => (
            <PageView
              key={page.number}
              {...{ view, page, pixels, turns, editing: actions.draft !== undefined }}
              marks={marks.filter((mark) => mark.page === page.number)}
              onQuote={actions.quote}
              onChoose={actions.choose}
            />
          ))}
        </div>
      </div>
    </section>
  );
}
