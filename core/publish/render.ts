import type { JsonValue } from '../document/results.ts';
import { cellText, jsonValueToCell } from '../tabular/cell.ts';

// TEMPORARY
export const valueToText = (value: JsonValue): string => cellText(jsonValueToCell(value));
