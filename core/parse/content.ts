import type { Frame, Sheet } from './frame.ts';
import type { Run } from './page.ts';

/** The text of a page that runs in one direction. */
export interface Layer {
  frame: Frame;
  runs: Run[];
}

/** What a reader finds on a page, and layout turns into elements. */
export interface PageContent {
  sheet: Sheet;
  ocr: boolean;
  /** The layer with the most text. */
  main: Layer;
  /** Text at other angles: stamps, watermarks, labels up the margin. */
  others: Layer[];
}
