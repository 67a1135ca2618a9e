import { centreOf, union, widthOf } from '../../../document/geometry.ts';
import { type Layer, letterCount } from '../../content.ts';
import { frameOf, invert, transformRect } from '../../frame.ts';
import { type Run, runToWords } from '../../page.ts';
import { VERTICAL } from './tolerances.ts';

const CJK_LETTER = /[\u3041-\u30ff\u3400-\u9fff\uac00-\ud7a3]/;
const PUNCTUATION = /[\u3000-\u303f\uff01-\uff0f\uff1a-\uff1f]/;
const DOWN_DEGREES = 90;

const isOneSquare = (run: Run): boolean => run.text.length <= 3 && widthOf(run) <= VERTICAL.maxWidthEm * run.size;

function standsUnder(above: Run, run: Run): boolean {
  const size = Math.max(above.size, run.size);
  const slack = PUNCTUATION.test(above.text + run.text) ? VERTICAL.punctuationSlackEm : 0;
  const step = (run.bottom - above.bottom) / size;
  const isInLine = Math.abs(centreOf(run) - centreOf(above)) <= (VERTICAL.offCentreEm + slack) * size;
  return isInLine && step >= VERTICAL.minStepEm - slack && step <= VERTICAL.maxStepEm + slack;
}

function toColumns(squares: Run[]): Run[][] {
  const columns: Run[][] = [];
  for (const run of squares.toSorted((a, b) => a.bottom - b.bottom)) {
    const offCentre = (column: Run[]): number => Math.abs(centreOf(column[0] ?? run) - centreOf(run));
    const [column] = columns
      .filter((each) => standsUnder(each.at(-1) ?? run, run))
      .sort((a, b) => offCentre(a) - offCentre(b));
    if (column) column.push(run);
    else columns.push([run]);
  }
  return columns;
}

/** Different characters, not a table's column of one unit or mark. */
const isWording = (column: Run[], least: number): boolean =>
  new Set(column.map(({ text }) => text).filter((text) => CJK_LETTER.test(text))).size >= least;

/** Some files paint vertical text row by row, which makes runs of single characters with spaces between them. */
function withRowsApart(runs: Run[]): Run[] {
  const rows = runs.filter(({ text }) => text[1] === ' ' && /^\S( \S)+$/.test(text) && CJK_LETTER.test(text));
  return 2 * letterCount(rows) > letterCount(runs) ? runs.flatMap(runToWords) : runs;
}

/** Moves columns of upright characters that were placed one by one into the layer of text that runs down the page. */
export function withVerticalText(layers: Layer[]): Layer[] {
  const level = layers.find(({ frame }) => frame.degrees === 0);
  const levelRuns = withRowsApart(level?.runs ?? []);
  const squares = levelRuns.filter(isOneSquare);
  if (!level || !isWording(squares, VERTICAL.minLength)) return layers;
  const all = toColumns(squares);
  const long = all.filter((column) => isWording(column, VERTICAL.minLength));
  const isVerticalPage = 2 * letterCount(long.flat()) > letterCount(levelRuns);
  const columns = all.filter((column) =>
    isVerticalPage
      ? column.some(({ text }) => CJK_LETTER.test(text) || PUNCTUATION.test(text))
      : isWording(column, VERTICAL.sureLength),
  );
  if (columns.length === 0) return layers;
  const down = layers.find(({ frame }) => frame.degrees === DOWN_DEGREES) ?? {
    frame: frameOf(level.frame.sheet, DOWN_DEGREES),
    runs: [],
  };
  const runs = columns.flatMap((column): Run[] => {
    const letter = column.find(({ text }) => CJK_LETTER.test(text)) ?? column[0];
    if (!letter) return [];
    const box = transformRect({ ...union(column), left: letter.left, right: letter.right }, invert(down.frame.toSheet));
    return [
      { ...letter, ...box, text: column.map(({ text }) => text).join(''), monospace: true, wordEdges: undefined },
    ];
  });
  const moved = new Set(columns.flat());
  return [
    { ...level, runs: levelRuns.filter((run) => !moved.has(run)) },
    { ...down, runs: [...down.runs, ...runs] },
    ...layers.filter((layer) => layer !== level && layer !== down),
  ];
}
