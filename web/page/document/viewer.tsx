import { Fragment, type JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ReviewView } from '../../api/answers.ts';
import { IconButton } from '../icon.tsx';
import { useKeys } from '../use-keys.ts';
import { Find, useSearch } from './find.tsx';
import { highlightsOf } from './highlights.ts';
import { columnsOf } from './items.ts';
import { LineItems } from './line-items.tsx';
import { PageView } from './page-view.tsx';
import { Neighbour, SplitHere, type Splitting } from './splitting.tsx';
import type { ReviewActions } from './use-review-actions.ts';

const ZOOMS = [0.6, 0.8, 1, 1.3, 1.7, 2.2, 3];
/** Pictures come in a few widths, so that they are drawn again only when it shows. */
const PIXEL_STEP = 600;
const MAX_PIXELS = 3000;
const MAX_PAGE_WIDTH = 960;
/** On a phone, a page that fits is too small to read. */
const NARROW = 600;

let lastZoom: number | undefined;

/** Scrolls only the pages, and only if the mark is not well in view. */
function reveal(pages: HTMLElement | null, selector: string): void {
  const mark = pages?.querySelector(selector)?.getBoundingClientRect();
  if (!pages || !mark) return;
  const frame = pages.getBoundingClientRect();
  const margin = frame.height / 8;
  const inRows = mark.top > frame.top + margin && mark.bottom < frame.bottom - margin;
  const inColumns = mark.left > frame.left && mark.right < frame.right;
  const top = inRows ? 0 : mark.top - frame.top - frame.height / 3;
  const left = inColumns ? 0 : mark.left - frame.left - Math.max(16, (frame.width - mark.width) / 2);
  pages.scrollBy({ top, left });
}

interface ViewerProps {
  view: ReviewView;
  actions: ReviewActions;
  splitting: Splitting;
}

export function Viewer({ view, actions, splitting }: ViewerProps): JSX.Element {
  const { chosen } = actions;
  const columns = chosen?.confidence !== undefined && columnsOf(chosen.field);
  const pages = useRef<HTMLDivElement>(null);
  const search = useSearch(view.record.id);
  const [zoom, setZoom] = useState(lastZoom ?? (innerWidth < NARROW ? 1.7 : 1));
  const [pixels, setPixels] = useState(0);
  const [turns, setTurns] = useState(0);
  const turn = (): void => setTurns((turns + 1) % 4);
  const [current, setCurrent] = useState(1);
  const marks = highlightsOf(actions, search);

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
  useLayoutEffect(
    () => reveal(pages.current, '.mark.chosen, .mark.chosen-row'),
    [actions.choices, cited, String(actions.cell), zoom, turns],
  );
  useLayoutEffect(() => reveal(pages.current, '.mark.current-match'), [search.current]);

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
          <span class="wide-only">{view.pages[current - 1]?.ocr ? 'Scanned page' : 'Page'}</span>{' '}
          {view.pages[current - 1]?.number} of {view.file.pages}
        </span>
        <IconButton icon="turn" label="Turn the pages (R)" onClick={turn} />
        <IconButton icon="minus" label="Zoom out" onClick={zoomOut} />
        <IconButton icon="plus" label="Zoom in" onClick={zoomIn} />
      </header>
      <div ref={pages} class="pages" onScroll={onScroll}>
        <div class="stack" style={{ width: `calc(min(100%, ${MAX_PAGE_WIDTH}px) * ${zoom})` }}>
          <Neighbour side={-1} splitting={splitting} />
          {view.pages.map((page, at) => (
            <Fragment key={page.number}>
              {at > 0 && <SplitHere page={page.number} splitting={splitting} />}
              <PageView
                {...{ view, page, pixels, turns, editing: actions.draft !== undefined }}
                marks={marks.filter((mark) => mark.page === page.number)}
                onQuote={actions.quote}
                onChoose={actions.choose}
              />
            </Fragment>
          ))}
          <Neighbour side={1} splitting={splitting} />
        </div>
      </div>
      {chosen && columns && <LineItems key={chosen.name} item={chosen} columns={columns} actions={actions} />}
    </section>
  );
}
