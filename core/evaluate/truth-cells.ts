import type { Conventions } from '../fields/conventions.ts';
import { type NormalForm, toNormalForm } from '../fields/normal-form.ts';
import type { Field } from '../pipeline/fields.ts';
import { type Cell, cellText } from '../tabular/cell.ts';
import { runsAsFormula } from '../tabular/csv-cell.ts';

const NO_VALUE = /^(?:none|null|n\/a|[-–—]|\[\])$/i;

/** A cell's text, less the apostrophe that keeps it from running as a formula in the gold tables. */
export function trimmedCellText(cell: Cell | undefined): string {
  const text = cellText(cell).trim();
  return text.startsWith("'") && runsAsFormula(text.slice(1)) ? text.slice(1) : text;
}

export const meansNoValue = (text: string): boolean => NO_VALUE.test(text);

/** A workbook's number does not depend on the locale, and it stores 12% as 0.12. */
function storedNumber(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'object' || cell?.type !== 'number') return undefined;
  return cell.excel?.format.includes('%') ? `${Number((Number(cell.text) * 100).toPrecision(12))}%` : cell.text;
}

/** What a cell that is not empty says of a field. */
export function cellToValue(cell: Cell | undefined, field: Field, conventions: Conventions): NormalForm {
  const number = storedNumber(cell);
  const text = number ?? trimmedCellText(cell);
  const isLabel = field.type === 'enum' && field.labels.some((label) => label.toLowerCase() === text.toLowerCase());
  if (meansNoValue(text) && !isLabel) return { ok: true, value: null };
  const form = toNormalForm(text, field, number === undefined ? conventions : { decimalComma: false });
  if (!form.ok || form.warning === undefined) return form;
  return { ok: false, problem: `"${text}" reads two ways (write dates as 2024-03-31, or give --locale)` };
}
