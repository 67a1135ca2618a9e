import { expect, test } from 'vitest';
import { inferEndDates } from '../../core/extract/clauses/end-dates.ts';
import { toQuery } from '../../core/extract/question/question.ts';
import { Body } from '../../core/extract/text/body.ts';
import { findDates } from '../../core/fields/dates.ts';
import { findDurations } from '../../core/fields/durations.ts';
import { documentOf } from './documents.ts';

/** The likeliest derived date, where every date is answered with the first that is printed, and so is every length. */
function derive(clause: string, name = 'expiration_date') {
  const body = new Body(documentOf(`This Agreement is made as of March 1, 2021 (the "Effective Date").\n${clause}`));
  const ask = (_, { type }) =>
    (type === 'date' ? findDates(body.text) : findDurations(body.text))
      .slice(0, 1)
      .map(({ value, start, end }) => ({ value, probability: 1, spans: [{ start, end }] }));
  const [best] = inferEndDates(body, toQuery(name, { type: 'date' }), ask).sort(
    (a, b) => b.probability - a.probability,
  );
  return best && { ...best, cited: best.spans.map((span) => body.slice(span)) };
}

test('an end that follows from the start and the term cites both, and is not sure', () => {
  const end = derive('The term commences on the Effective Date and continues for three (3) years.');
  expect(end).toMatchObject({ value: '2024-03-01', cited: ['March 1, 2021', 'three (3) years'] });
  expect(end?.probability).toBeGreaterThan(0.5);
  expect(end?.probability).toBeLessThan(0.9);
});

test("a start in the term's own sentence outranks the document's date", () => {
  expect(derive('The term shall commence on July 15, 2021 and last eighteen (18) months.')).toMatchObject({
    value: '2023-01-15',
    cited: ['July 15, 2021', 'eighteen (18) months'],
  });
});

test('a term that runs from an undated event has no likely end', () => {
  expect(derive('The term is two (2) years after delivery of the first machine.')?.probability).toBeLessThan(0.5);
  expect(derive('The term is two (2) years from the date of the Agreement.')?.probability).toBeGreaterThan(0.5);
});

test('nothing is derived without a length, or for a field that asks for no end', () => {
  expect(derive('This Agreement continues until either party terminates it.')).toBeUndefined();
  expect(derive('The term is three (3) years.', 'inspection_date')).toBeUndefined();
});
