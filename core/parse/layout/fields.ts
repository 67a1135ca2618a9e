import { textWidth } from '../../document/glyph-widths.ts';
import type { FormField, Layer } from '../content.ts';
import type { Run } from '../page.ts';
import { type LayoutBlock, makeBlock } from './block.ts';
import { runsToLines } from './lines.ts';
import { FIELD } from './tolerances.ts';

/** The words printed next to a field: after a box to tick, else before it, else just above it. */
function printedLabel(field: FormField, runs: Run[]): string | undefined {
  const level = runs.filter(
    (run) =>
      run.bottom > field.top &&
      run.top < Math.min(field.bottom, field.top + FIELD.nearEm * run.size) &&
      /\p{L}/u.test(run.text),
  );
  const before = level
    .filter((run) => run.left < field.left && field.left - run.right < FIELD.labelBeforeEm * run.size)
    .sort((a, b) => b.right - a.right)[0];
  const after = level
    .filter((run) => run.left > field.left && run.left - field.right < FIELD.nearEm * run.size)
    .sort((a, b) => a.left - b.left)[0];
  const above = runs.find(
    (run) =>
      run.top < field.top &&
      field.top - run.bottom < run.size &&
      Math.abs(run.left - field.left) < FIELD.nearEm * run.size,
  );
  const label = ((field.ticked ? after : undefined) ?? before ?? above)?.text.replace(/[\s_.]+$/, '');
  return label && label.length <= FIELD.maxLabelLength ? label : undefined;
}

/** Where a value's lines stand is not recorded, so they share the field's box. */
function valueToRuns({ value, left, top, right, bottom }: FormField): Run[] {
  const lines = value
    .split(/[\r\n]+/)
    .map((line) => line.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter(Boolean);
  const height = Math.max(bottom - top, 1) / lines.length;
  return lines.map((text, i) => {
    const isWhole = lines.length === 1 || textWidth(text, 0, text.length) * FIELD.valueSize > 1000 * (right - left);
    const end = isWhole ? right : left + (textWidth(text, 0, text.length) * FIELD.valueSize) / 1000;
    return {
      text,
      left,
      top: top + i * height,
      right: end,
      bottom: top + (i + 1) * height,
      size: FIELD.valueSize,
      bold: false,
      monospace: false,
      rtl: false,
    };
  });
}

export function fieldToBlock(field: FormField, { frame, runs }: Layer): LayoutBlock {
  const printed = printedLabel(field, runs);
  const label = (printed?.endsWith(':') ? printed : field.description.trim() || printed || field.name)
    .replace(/\s+/g, ' ')
    .replace(/ ?:$/, '');
  const lines = valueToRuns(field).flatMap((run) => runsToLines([run]));
  // A note typed onto the page has no name.
  return label === ''
    ? makeBlock('text', frame, lines, undefined, field)
    : { ...makeBlock('form_field', frame, lines, undefined, field), label };
}
