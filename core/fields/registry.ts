import type { FieldType, ValueStorage } from './field-type.ts';
import { addressType } from './types/address.ts';
import { amountType } from './types/amount.ts';
import { booleanType } from './types/boolean.ts';
import { dateType } from './types/date.ts';
import { durationType } from './types/duration.ts';
import { emailType } from './types/email.ts';
import { identifierType } from './types/identifier.ts';
import { integerType } from './types/integer.ts';
import { moneyType } from './types/money.ts';
import { numberType } from './types/number.ts';
import { partyType } from './types/party.ts';
import { percentType } from './types/percent.ts';
import { phoneType } from './types/phone.ts';
import { placeType } from './types/place.ts';
import { stringType } from './types/string.ts';

const REGISTRY = {
  string: stringType,
  integer: integerType,
  number: numberType,
  boolean: booleanType,
  date: dateType,
  duration: durationType,
  money: moneyType,
  party: partyType,
  place: placeType,
  address: addressType,
  email: emailType,
  phone: phoneType,
  percent: percentType,
  identifier: identifierType,
  amount: amountType,
};

export type ScalarType = keyof typeof REGISTRY;

export const SCALAR_TYPES = Object.keys(REGISTRY) as [ScalarType, ...ScalarType[]];

export const fieldType = (name: ScalarType): FieldType => REGISTRY[name];

export const storageOf = ({ type }: { type: ScalarType | 'enum' }): ValueStorage =>
  type === 'enum' ? 'text' : REGISTRY[type].storage;
