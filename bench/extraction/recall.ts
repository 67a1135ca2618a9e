import type { FieldSlot } from '../../core/extract/slots.ts';
import { isAccepted, type TruthLine } from './truth.ts';

/** For each single value that a document is labelled with, whether any option has it. */
export function areProposed(slots: FieldSlot[], { fields }: TruthLine): boolean[] {
  return slots.flatMap(({ path: [name = ''], shape, options }) => {
    const truth = fields[name];
    const hasValue = truth && shape === 'single' && truth.is === undefined && !truth.all && !truth.null_ok;
    return hasValue ? options.some(({ value }) => isAccepted(truth, value)) : [];
  });
}
