import { type Rect, union } from '../../document/geometry.ts';
import { textWidth } from '../../document/glyph-widths.ts';
import type { Element } from '../../document/parsed.ts';
import { encodeSpans, type Span } from '../../document/spans.ts';
import { type Frame, quarterTurns, rectToBox } from '../frame.ts';
import { type Run, runToWords } from '../page.ts';
import type { LayoutBlock } from './block.ts';
import type { LineJoiner } from './dehyphenate.ts';
import type { LayoutLine } from './lines.ts';
import { continuesSentence, isFull } from './paragraphs.ts';
import { LINE } from './tolerances.ts';

interface RunPart extends Rect {
  start: number;
  end: number;
  confidence?: number | undefined;
}

/** Each word that OCR read keeps its own box and confidence. */
function ocrRunToParts(run: Run): RunPart[] {
  let end = 0;
  return runToWords(run).map(({ text, left, top, right, bottom, confidences }) => {
    const start = run.text.indexOf(text, end);
    end = start + text.length;
    return { start, end, left, top, right, bottom, confidence: confidences?.[0] };
  });
}

/** Cuts a run between words until usual glyph widths put each word of each part where it is printed. */
function runToParts(run: Run): RunPart[] {
  if (run.confidences) return ocrRunToParts(run);
  const { text, top, bottom, wordEdges: edges } = run;
  if (!edges || edges.length <= 2)
    return [{ start: 0, end: text.length, left: run.left, top, right: run.right, bottom }];
  const measure = (from: number, to: number): number => (run.monospace ? to - from : textWidth(text, from, to));
  // For each edge of each word: its offset in the text, and the usual width of all before it.
  const offsets: number[] = [];
  const widths: number[] = [];
  for (let start = 0, width = 0; start < text.length; ) {
    const space = text.indexOf(' ', start);
    const end = space < 0 ? text.length : space;
    offsets.push(start, end);
    widths.push(width, width + measure(start, end));
    width = (widths.at(-1) ?? 0) + measure(end, end + 1);
    start = end + 1;
  }
  const cut = (first: number, last: number): RunPart[] => {
    const [left, right, origin] = [edges[first] ?? 0, edges[last] ?? 0, widths[first] ?? 0];
    const scale = (right - left) / ((widths[last] ?? 0) - origin);
    let worst = 0;
    let drift = LINE.maxDriftEm * run.size;
    for (let i = first + 1; i < last; i++) {
      const error = Math.abs(left + ((widths[i] ?? 0) - origin) * scale - (edges[i] ?? 0));
      if (error > drift) [worst, drift] = [i + (i % 2), error];
    }
    if (worst > 0) return [...cut(first, worst - 1), ...cut(worst, last)];
    return [{ start: offsets[first] ?? 0, end: offsets[last] ?? 0, left, top, right, bottom }];
  };
  return cut(0, offsets.length - 1);
}

/** Builds an element's text, and notes where each part of it is printed. */
class ElementWriter {
  text = '';
  readonly spans: Span[] = [];
  readonly struck: [start: number, end: number][] = [];
  private readonly joiner: LineJoiner;

  constructor(joiner: LineJoiner) {
    this.joiner = joiner;
  }

  write(line: LayoutLine, frame: Frame): void {
    const lineStart = this.text.length;
    this.text += line.text;
    for (const [i, run] of line.runs.entries()) {
      const offset = lineStart + (line.offsets[i] ?? 0);
      if (run.struck) this.strike(offset, offset + run.text.length);
      const heading = quarterTurns(frame.degrees + (run.rtl === frame.mirrored ? 0 : 180));
      for (const part of runToParts(run)) {
        this.spans.push({
          start: offset + part.start,
          end: offset + part.end,
          page: frame.sheet.number,
          box: rectToBox(part, frame),
          heading,
          monospace: run.monospace,
          opensLine: i === 0 && part.start === 0,
          confidence: part.confidence,
        });
      }
    }
  }

  /** Struck words with only a space between them are one range. */
  private strike(start: number, end: number): void {
    const last = this.struck.at(-1);
    if (last && /^ ?$/.test(this.text.slice(last[1], start))) last[1] = end;
    else this.struck.push([start, end]);
  }

  /** Goes from the end of one line of running text to the next. */
  wrap(line: LayoutLine, next: LayoutLine): void {
    const separator = this.joiner(line, next);
    if (separator === 'dehyphenate') {
      this.text = this.text.slice(0, -1);
      const span = this.spans.at(-1);
      if (span) span.end = this.text.length;
      const struck = this.struck.at(-1);
      if (struck) struck[1] = Math.min(struck[1], this.text.length);
    } else {
      this.text += separator;
    }
  }
}

function writeCells(writer: ElementWriter, cells: LayoutLine[][][], frame: Frame): string[][] {
  return cells.map((row, rowIndex) =>
    row.map((lines, column) => {
      if (rowIndex + column > 0) writer.text += column > 0 ? '\t' : '\n';
      const start = writer.text.length;
      for (const [i, line] of lines.entries()) {
        const previous = lines[i - 1];
        if (previous) writer.wrap(previous, line);
        writer.write(line, frame);
      }
      return writer.text.slice(start);
    }),
  );
}

function writeLines(writer: ElementWriter, block: LayoutBlock): void {
  let previous: LayoutLine | undefined;
  for (const { lines, frame, column } of [block, ...block.continuations]) {
    for (const [i, line] of lines.entries()) {
      if (previous) {
        const wraps =
          block.type !== 'text' || i === 0 || continuesSentence(previous, line) || isFull(previous, line, column);
        if (wraps && !column.keepsLines) writer.wrap(previous, line);
        else writer.text += '\n';
      }
      writer.write(line, frame);
      previous = line;
    }
  }
}

export function blockToElement(block: LayoutBlock, joiner: LineJoiner): Element {
  const { type, frame, cells, label } = block;
  const writer = new ElementWriter(joiner);
  if (label) writer.text = `${label}: `;
  const rows = cells && writeCells(writer, cells, frame);
  writeLines(writer, block);
  const page = frame.sheet.number;
  const box = rectToBox(union([block, ...block.lines.flatMap((line) => line.runs)]), frame);
  const { text, struck, spans } = writer;
  return {
    type,
    text,
    page,
    box,
    ...(rows && { rows }),
    ...(struck.length > 0 && { struck }),
    spans: encodeSpans(spans, page),
  };
}
