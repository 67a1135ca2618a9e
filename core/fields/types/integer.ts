import { type FieldType, isNot } from '../field-type.ts';
import { findNumbers } from '../numbers.ts';
import { numberType } from './number.ts';

export const integerType: FieldType = {
  ...numberType,
  storage: 'integer',
  hint: 'a whole number',
  find: (text, conventions) => findNumbers(text, conventions).filter(({ value }) => Number.isSafeInteger(value)),
  normalise(text, conventions) {
    const form = numberType.normalise(text, conventions);
    return form.ok && Number.isSafeInteger(form.value) ? form : isNot(text, 'a whole number');
  },
};
