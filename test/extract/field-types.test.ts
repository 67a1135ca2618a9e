import { describe, expect, test } from 'vitest';
import { sameValue } from '../../core/fields/compare.ts';
import { toNormalForm } from '../../core/fields/normal-form.ts';
import { supportOf } from '../../core/fields/support.ts';
import { valuesFrom } from './documents.ts';

const quoteOf = (text: string) => ({ text, start: 0, end: text.length, conventions: {} });

describe.each([
  {
    type: 'address',
    printed: '4 Pier Street, Tacoma, WA 98402',
    same: '4 pier street tacoma WA 98402',
    other: '5 Pier Street, Tacoma, WA 98402',
    bad: '98402',
  },
  {
    type: 'email',
    printed: 'Ada@Tarn.example',
    value: 'ada@tarn.example',
    same: 'ADA@tarn.example',
    other: 'ada@tarn.example.org',
    bad: 'Ada at Tarn',
  },
  { type: 'phone', printed: '+1 (555) 010-2233', same: '555.010.2233', other: '(555) 010-2234', bad: '03/04/2025' },
  { type: 'percent', printed: '12.5%', value: 12.5, same: 12.5, other: 0.125, bad: '$12.50' },
  { type: 'identifier', printed: '00417-B', same: '00417 b', other: '417-B', bad: 'see the enclosed letter' },
  {
    type: 'amount',
    printed: '€1.250,50',
    value: { amount: 1250.5, currency: 'EUR' },
    same: { amount: 1250.5, currency: null },
    other: { amount: 1250.5, currency: 'USD' },
    bad: '12%',
  },
])('$type', ({ type, printed, value = printed, same, other, bad }) => {
  test('has one normal form, and refuses what is not of the type', () => {
    expect(toNormalForm(printed, { type })).toEqual({ ok: true, value });
    expect(toNormalForm(value, { type })).toEqual({ ok: true, value });
    expect(toNormalForm(bad, { type })).toMatchObject({ ok: false });
  });

  test('is compared by its meaning', () => {
    expect([sameValue(same, value, { type }), sameValue(other, value, { type })]).toEqual([true, false]);
  });

  test('follows only from a quote that prints it', () => {
    const quote = quoteOf(`It is ${printed} today`);
    expect([supportOf(value, { type }, quote)?.strength, supportOf(other, { type }, quote)]).toEqual([
      'printed',
      undefined,
    ]);
  });

  test('is found after its label', () => {
    expect(valuesFrom(`Site: Dover\nAgreed item: ${printed}\nCrew: Blue`, { agreed_item: { type } })).toEqual({
      agreed_item: value,
    });
  });
});

test('a redacted value is cited with its opening bracket', () => {
  expect(supportOf('[***] days', { type: 'duration' }, quoteOf('within [***] days'))).toMatchObject({
    start: 7,
    end: 17,
  });
});
