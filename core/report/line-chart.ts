import { type Html, html } from './html.ts';

export type ChartPoint = readonly [x: number, y: number];

interface Axis {
  label: string;
  /** The values to mark, rising; the first and last are the axis's ends. By default, round numbers around the data. */
  ticks?: number[];
  log?: boolean;
  format?: (value: number) => string;
}

export interface Series {
  name: string;
  points: readonly ChartPoint[];
  /** `dots` (the default) marks each point of the line; `guide` is a grey dashed line to compare with. */
  style?: 'dots' | 'line' | 'guide';
}

interface LineChart {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

/** For an axis of rates. */
export const RATE_TICKS = [0, 0.2, 0.4, 0.6, 0.8, 1];

const [WIDTH, HEIGHT] = [480, 330];
const PLOT = { left: 66, right: 462, top: 10, bottom: 284 };
const COLOURS = 5;

function roundTicks(values: number[]): number[] {
  const [low, high] = values.length === 0 ? [0, 1] : [Math.min(...values), Math.max(...values)];
  const rough = (high - low || Math.abs(high) || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

interface Scale {
  ticks: number[];
  place: (value: number) => number;
  format: (value: number) => string;
}

function scaleOf(axis: Axis, values: number[], from: number, to: number): Scale {
  const ticks = axis.ticks ?? (axis.log ? [...new Set(values)].sort((a, b) => a - b) : roundTicks(values));
  const transform = axis.log ? Math.log : (value: number): number => value;
  const [low, high] = [transform(ticks[0] ?? 1), transform(ticks.at(-1) ?? 1)];
  const share = (value: number): number => (high === low ? 0.5 : (transform(value) - low) / (high - low));
  return {
    ticks,
    place: (value) => Number((from + share(value) * (to - from)).toFixed(1)),
    format: axis.format ?? ((value) => value.toLocaleString('en-US')),
  };
}

export function lineChart({ title, x, y, series }: LineChart): Html {
  const values = (side: 0 | 1): number[] => series.flatMap((line) => line.points.map((point) => point[side]));
  const across = scaleOf(x, values(0), PLOT.left, PLOT.right);
  const up = scaleOf(y, values(1), PLOT.bottom, PLOT.top);
  const classOf = (line: Series, i: number): string => (line.style === 'guide' ? 'guide' : `series-${i % COLOURS}`);
  const grid = [
    up.ticks.map(
      (tick) => html`<path class="grid" d="M${PLOT.left} ${up.place(tick)}H${PLOT.right}"/>
<text x="${PLOT.left - 8}" y="${up.place(tick) + 4}" text-anchor="end">${up.format(tick)}</text>`,
    ),
    across.ticks.map(
      (tick) => html`<path class="grid" d="M${across.place(tick)} ${PLOT.top}V${PLOT.bottom}"/>
<text x="${across.place(tick)}" y="${PLOT.bottom + 18}" text-anchor="middle">${across.format(tick)}</text>`,
    ),
  ];
  const lines = series.map((line, i) => {
    const path = line.points.map(([px, py]) => `${across.place(px)},${up.place(py)}`).join(' ');
    const dots = ((line.style ?? 'dots') === 'dots' ? line.points : []).map(
      ([px, py]) => html`<circle cx="${across.place(px)}" cy="${up.place(py)}" r="3.5">
<title>${line.name} at ${across.format(px)}: ${up.format(py)}</title></circle>`,
    );
    return html`<g class="${classOf(line, i)}"><polyline points="${path}"/>${dots}</g>`;
  });
  const legend = series.map((line, i) => html`<li><i class="${classOf(line, i)}"></i>${line.name}</li>`);
  return html`<figure><figcaption>${title}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${grid}${lines}
<text class="label" x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 6}" text-anchor="middle">${x.label}</text>
<text class="label" transform="translate(12 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)" text-anchor="middle">${y.label}</text>
</svg>${series.length > 1 && html`<ul class="legend">${legend}</ul>`}</figure>`;
}
