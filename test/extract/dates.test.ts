import { describe, expect, test } from 'vitest';
import { extractFrom, valueFrom, valuesFrom } from './documents.ts';

const BETWEEN = 'between Tarn Optics, Inc. ("Tarn") and Bellwick Freight LLC ("Bellwick")';
const effective = { effective_date: { type: 'date', description: 'The day on which the agreement takes effect.' } };

describe('the day on which an agreement takes effect', () => {
  test.each([
    [
      'a defined term',
      `This Agreement is signed on April 2, 2021 ${BETWEEN}.
       "Effective Date" means May 17, 2021.`,
    ],
    [
      'the date first written above',
      `This Agreement is made on the 17th day of May, 2021 ${BETWEEN}.
       The first delivery is due on August 9, 2021.
       This Agreement takes effect on the date first written above.`,
    ],
    [
      'another defined date',
      `This Agreement is ${BETWEEN}.
       The audit was completed on March 3, 2021. The sale closes on May 17, 2021 (the "Closing Date").
       This Agreement becomes effective on the Closing Date.`,
    ],
    [
      'the last signature',
      `This Agreement is ${BETWEEN}. It is effective on the date of the last signature below.
       Tarn Optics, Inc. By: /s/ Ada Quill Date: May 12, 2021
       Bellwick Freight LLC By: /s/ Omar Fenn Date: May 17, 2021`,
    ],
    [
      'its own date, not that of an earlier agreement',
      `Under the Supply Agreement dated June 4, 2018, Tarn buys lenses.
       This Amendment is entered into as of May 17, 2021 ${BETWEEN}.`,
    ],
  ])('is found through %s', (_, text) => {
    expect(valuesFrom(text, effective)).toEqual({ effective_date: '2021-05-17' });
  });

  test('is absent when it was left blank, whatever other dates there are', () => {
    const text = `This Agreement is made as of the ___ day of ________, 2021 (the "Effective Date") ${BETWEEN}.
      The price list of January 5, 2021 applies to all orders.`;
    expect(valuesFrom(text, effective)).toEqual({ effective_date: null });
  });

  test.each([
    ['startDate', undefined],
    ['Commencement Date', undefined],
    ['begins_on', 'When the services begin'],
    ['date_1', 'The date from which the contract is in force'],
  ])('can be asked for as the string %s', (name, description) => {
    const text = `This Agreement is signed on April 2, 2021 ${BETWEEN}.
      The term commences on May 17, 2021 and ends on May 16, 2023.`;
    expect(valueFrom(text, name, 'string', description)).toBe('2021-05-17');
  });
});

describe('a day and a month that could be swapped', () => {
  const text = `This Agreement is effective as of 03/04/2024 ${BETWEEN}.`;

  test('are flagged, and never sure', () => {
    const { fields, warnings } = extractFrom(text, effective);
    expect(fields.effective_date?.confidence).toBeLessThanOrEqual(0.7);
    expect(warnings).toEqual([
      expect.stringMatching(/^effective_date: "03\/04\/2024".*2024-03-04.*2024-04-03.*locale/),
    ]);
  });

  test.each([
    ['en-GB', '2024-04-03'],
    ['en-US', '2024-03-04'],
  ])('are settled by the locale %s', (locale, value) => {
    expect(extractFrom(text, effective, locale)).toMatchObject({ fields: { effective_date: { value } }, warnings: [] });
  });

  test('are settled by another date in the document, which outranks the locale', () => {
    expect(extractFrom(`${text}\nThe first report is due by 25/06/2024.`, effective, 'en-US')).toMatchObject({
      fields: { effective_date: { value: '2024-04-03' } },
      warnings: [],
    });
  });
});
