import type { JSX, TargetedPointerEvent } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Box } from '../../../core/document/results.ts';
import type { PageQuote, PageWord, ReviewView } from '../../api/answers.ts';
import { apiUrl } from '../api.ts';
import { useAnswer } from '../use-answer.ts';
import { sentence } from '../words.ts';
import type { ValuePath } from './draft.ts';
import type { Highlight } from './highlights.ts';
import { distanceTo, type PagePoint, wordAt, wordsToQuote } from './selection.ts';

/** How far from a word a selection may start, in points. */
const SELECTION_REACH_POINTS = 12;
/** A pointer that moves less has clicked, in points. */
const CLICK_TOLERANCE_POINTS = 3;

interface PageViewProps {
  view: ReviewView;
  page: ReviewView['pages'][number];
  pixels: number;
  /** Quarter turns clockwise, for a page that lies on its side. */
  turns: number;
  marks: Highlight[];
  /** While a correction is being written, a click takes a word. */
  editing: boolean;
  onQuote(quote: PageQuote): void;
  onChoose(name: string, cell?: ValuePath): void;
}

/** Whether the element is on screen or about to be. Only such pages are drawn. */
function useIsNear(element: { current: HTMLElement | null }): boolean {
  const [isNear, setIsNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setIsNear(changes.at(-1)?.isIntersecting ?? false), {
      root: element.current?.closest('.pages'),
      rootMargin: '50% 0px',
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return isNear;
}

function Picture({ url, number }: { url: string; number: number }): JSX.Element {
  const [failed, setFailed] = useState<string>();
  // An image does not say why it failed.
  const { error } = useAnswer(failed);
  return (
    <>
      <p class="unshown">{failed === url && error ? sentence(error.message) : `Drawing page ${number}…`}</p>
      {failed !== url && <img src={url} alt={`Page ${number}`} onError={() => setFailed(url)} />}
    </>
  );
}

const share = (length: number, of: number): string => `${(100 * length) / of}%`;

const placeOf = (
  [left, top, right, bottom]: Box,
  { width, height }: PageViewProps['page'],
): Record<string, string> => ({
  left: share(left, width),
  top: share(top, height),
  width: share(right - left, width),
  height: share(bottom - top, height),
});

/** One page. Words are selected by the parser's own boxes, so scans and turned pages work like any other. */
export function PageView({ view, page, pixels, turns, marks, editing, onQuote, onChoose }: PageViewProps): JSX.Element {
  const { number, width, height } = page;
  const { id, sha256 } = view.record;
  const frame = useRef<HTMLDivElement>(null);
  const isNear = useIsNear(frame);
  const wordsUrl = isNear ? apiUrl(`documents/${id}/pages/${number}/words`) : undefined;
  const { data: words = [] } = useAnswer<PageWord[]>(wordsUrl, view.parseHash);
  const press = useRef<{ point: PagePoint; from: number | undefined }>(undefined);
  const anchor = useRef<number>(undefined);
  const [dragged, setDragged] = useState<PageQuote>();

  /** An offset is measured before the element is turned. */
  const pointOf = ({ offsetX, offsetY, currentTarget }: TargetedPointerEvent<HTMLElement>): PagePoint => [
    (offsetX / currentTarget.clientWidth) * width,
    (offsetY / currentTarget.clientHeight) * height,
  ];

  function draggedTo(point: PagePoint): PageQuote | undefined {
    const { from, point: start = point } = press.current ?? {};
    if (from === undefined || Math.hypot(point[0] - start[0], point[1] - start[1]) < CLICK_TOLERANCE_POINTS)
      return undefined;
    return wordsToQuote(words, from, wordAt(words, point, Number.POSITIVE_INFINITY) ?? from, number);
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    const point = pointOf(event);
    press.current = { point, from: wordAt(words, point, SELECTION_REACH_POINTS) };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerCancel(): void {
    press.current = undefined;
    setDragged(undefined);
  }

  function onPointerUp(event: TargetedPointerEvent<HTMLElement>): void {
    if (!press.current) return;
    const [point, { from }] = [pointOf(event), press.current];
    const quote = draggedTo(point);
    // A finger scrolls where a mouse drags, so a second tap ends the selection that the first began.
    const extend = (event.shiftKey || event.pointerType === 'touch') && marks.some(({ kind }) => kind === 'selected');
    const start = extend ? anchor.current : undefined;
    const { name, cell } = marks.find((mark) => mark.name && distanceTo(mark.box, point) === 0) ?? {};
    if (quote) onQuote(quote);
    else if (editing && from !== undefined) onQuote(wordsToQuote(words, start ?? from, from, number));
    else if (name) onChoose(name, cell);
    anchor.current = start === undefined ? from : undefined;
    onPointerCancel();
  }

  const selected = dragged?.citations.map((one): Highlight => ({ ...one, kind: 'selected' }));
  const shown = selected ? [...marks.filter(({ kind }) => kind !== 'selected'), ...selected] : marks;
  const [across, down] = turns % 2 === 0 ? [width, height] : [height, width];
  const picture = apiUrl(`documents/${id}/pages/${number}`, { width: String(pixels), v: sha256 ?? '' });
  return (
    <div ref={frame} class="page-frame" data-page={number} style={{ aspectRatio: `${across} / ${down}` }}>
      <div
        class="page-content"
        style={{ width: share(width, across), height: share(height, down), rotate: `${90 * turns}deg` }}
        {...{ onPointerDown, onPointerUp, onPointerCancel }}
        onPointerMove={(event) => press.current && setDragged(draggedTo(pointOf(event)))}
        // Keeps the focus in the editor.
        {...(editing && { onMouseDown: (event: Event) => event.preventDefault() })}
      >
        {isNear && <Picture number={number} url={picture} />}
        {shown.map((mark, at) => (
          <div key={at} class={`mark ${mark.kind}`} style={placeOf(mark.box, page)} />
        ))}
      </div>
    </div>
  );
}
