import type { Element } from '../document.ts';
import type { Frame } from '../frame.ts';
import type { Rect } from '../page.ts';
import type { Line } from './lines.ts';

/** An element in the making: lines that stand together in one column of one page. */
export interface Block {
  type: Element['type'];
  frame: Frame;
  lines: Line[];
  /** The extent of the column that holds it. */
  column: Rect;
  /** The rest of the paragraph, in later columns or pages. */
  sequels: Block[];
}

export const textOf = (block: Block): string => block.lines.map((line) => line.text).join(' ');

export function median(values: number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
