import { type Cell, numberCell } from '../../tabular/cell.ts';
import { freeName } from '../../tabular/columns.ts';
import type { AddedColumn } from '../../tabular/table.ts';
import { GoldleafError } from '../../util/errors.ts';
import type { RowAnswer } from '../rows/verdict.ts';

interface ColumnNames {
  outputCol?: string;
  errorCol?: string;
}

/** The label, confidence and error columns. Where a usual name is taken, the new column gets a number. */
export function answerColumns(
  taken: string[],
  { outputCol, errorCol }: ColumnNames,
  multilabel: boolean,
): AddedColumn[] {
  const chosen = [outputCol, errorCol].filter((name) => name !== undefined);
  const clash = chosen.find((name, index) => taken.includes(name) || chosen.indexOf(name) < index);
  if (clash !== undefined) {
    throw new GoldleafError(
      'settings',
      'column_taken',
      `there is a column "${clash}" already, and none is overwritten; choose another name`,
    );
  }
  const free = (name: string): string => freeName(name, [...taken, ...chosen]);
  return [
    { name: outputCol ?? free('label'), type: multilabel ? 'list' : 'text' },
    { name: free('confidence'), type: 'number' },
    { name: errorCol ?? free('error'), type: 'text' },
  ];
}

export const answerToCells = ({ label, confidence, error }: RowAnswer): Cell[] => [
  Array.isArray(label) ? { type: 'json', text: JSON.stringify(label) } : label,
  confidence === null ? null : numberCell(confidence),
  error,
];
