import type { Element } from '../document.ts';
import { type Frame, quarterTurns, rectToBox } from '../frame.ts';
import { union } from '../page.ts';
import { encodeSpans, type Span } from '../spans.ts';
import type { Block } from './block.ts';
import type { Line } from './lines.ts';

function lineToSpans(line: Line, offset: number, frame: Frame): Span[] {
  return line.runs.map((run, i) => {
    const start = offset + (line.offsets[i] ?? 0);
    return {
      start,
      end: start + run.text.length,
      page: frame.sheet.number,
      box: rectToBox(run, frame),
      heading: quarterTurns(frame.degrees + (run.rtl ? 180 : 0)),
      monospace: run.monospace,
      opensLine: i === 0,
    };
  });
}

export function blockToElement(block: Block): Element {
  let text = '';
  const spans: Span[] = [];
  for (const { lines, frame } of [block, ...block.sequels]) {
    for (const line of lines) {
      if (text !== '' && !/\p{L}-$/u.test(text.slice(-2))) text += ' ';
      spans.push(...lineToSpans(line, text.length, frame));
      text += line.text;
    }
  }
  const page = block.frame.sheet.number;
  const box = rectToBox(union(block.lines.flatMap((line) => line.runs)), block.frame);
  return { type: block.type, text, page, box, spans: encodeSpans(spans, page) };
}
