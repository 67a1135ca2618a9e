import type { Rect } from '../document/geometry.ts';
import { compose, type Frame, frameOf, invert, type Sheet, transformRect } from './frame.ts';
import type { Rule, Run, Shade } from './page.ts';

/** The text of a page that runs in one direction. */
export interface Layer {
  frame: Frame;
  runs: Run[];
}

export interface FormField extends Rect {
  /** The field's name in the file, which may be "Text12". */
  name: string;
  /** Its tooltip. */
  description: string;
  value: string;
  /** A check box or a radio button, whose label is printed after it. */
  ticked: boolean;
}

interface Marks {
  rules: Rule[];
  shades: Shade[];
  figures: Rect[];
  fields: FormField[];
}

/** What a reader finds on a page, and layout turns into elements. Its marks are in the main layer's frame. */
export interface PageContent extends Marks {
  sheet: Sheet;
  ocr: boolean;
  /** The layer with the most text. */
  main: Layer;
  /** Text at other angles: stamps, watermarks, labels up the margin. */
  others: Layer[];
}

/** What is on a page, with its marks as displayed. */
export interface RawPageContent extends Marks {
  sheet: Sheet;
  ocr: boolean;
  layers: Layer[];
}

export const blankPage = (sheet: Sheet): RawPageContent => ({
  sheet,
  ocr: false,
  layers: [],
  rules: [],
  shades: [],
  figures: [],
  fields: [],
});

export const letterCount = (runs: Run[]): number => runs.reduce((sum, run) => sum + run.text.length, 0);

/** A layer of right-to-left text is flipped, so that layout need know only one direction. */
function leftToRight(layer: Layer): Layer {
  const { frame, runs } = layer;
  const rtlLetters = letterCount(runs.filter((run) => run.rtl));
  if (rtlLetters === 0) return layer;
  // Figures are written alike in both directions.
  const others = runs.flatMap(({ rtl, text }) => (rtl ? [] : (text.match(/\p{L}/gu) ?? [])));
  if (rtlLetters <= others.length) return layer;
  const { width } = frame;
  return {
    frame: { ...frame, mirrored: true, toSheet: compose([-1, 0, 0, 1, width, 0], frame.toSheet) },
    runs: runs.map((run) => ({
      ...run,
      left: width - run.right,
      right: width - run.left,
      rtl: !run.rtl,
      wordEdges: undefined,
    })),
  };
}

/** Turns a page so that most of its text reads from left to right. */
export function orientPage({ sheet, ocr, layers, rules, shades, figures, fields }: RawPageContent): PageContent {
  const [main = { frame: frameOf(sheet, 0), runs: [] }, ...others] = layers
    .filter((layer) => layer.runs.length > 0)
    .map(leftToRight)
    .sort((a, b) => letterCount(b.runs) - letterCount(a.runs));
  if (main.frame.degrees === 0 && !main.frame.mirrored)
    return { sheet, ocr, main, others, rules, shades, figures, fields };
  const toFrame = invert(main.frame.toSheet);
  const turn = <T extends Rect>(rects: T[]): T[] => rects.map((rect) => ({ ...rect, ...transformRect(rect, toFrame) }));
  return {
    sheet,
    ocr,
    main,
    others,
    rules: turn(rules),
    shades: turn(shades),
    figures: turn(figures),
    fields: turn(fields),
  };
}
