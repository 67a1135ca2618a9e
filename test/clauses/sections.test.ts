import { expect, test } from 'vitest';
import { rankSections } from '../../core/extract/clauses/relevance.ts';
import { sectionsOf } from '../../core/extract/clauses/sections.ts';
import { Body } from '../../core/extract/text/body.ts';
import { documentOf } from './documents.ts';

const body = new Body(
  documentOf(`
    # 3. Duties of the Dealer
    3.1 Sales Reports. Each month the Dealer shall report the following to Quillon Tools in writing:
    (a) Leads received
    (b) Sales forecasts
    3.2 The Dealer shall keep its showroom open on every weekday, and shall keep it clean and well lit throughout the year.
    # 4. Vehicles
    The Dealer may park two vans in the yard of Quillon Tools, at its own risk, between dusk and the next morning.
  `),
);

test('a clause keeps its list and the headings above it', () => {
  const sections = sectionsOf(body);
  expect(sections.map(({ heading }) => heading)).toEqual([
    'Duties of the Dealer / Sales Reports',
    'Duties of the Dealer',
    'Vehicles',
  ]);
  expect(sections.map((section) => body.slice(section))[0]).toMatch(/^3\. Duties.*Sales forecasts\n$/s);
  expect(sections.map((section) => body.slice(section)).join('')).toBe(body.text);
});

test('a long clause is divided between sentences, and each part keeps the heading', () => {
  const long = new Body(
    documentOf(`7. Storage. ${'The Dealer shall keep the goods dry and locked away. '.repeat(80)}`),
  );
  const sections = sectionsOf(long);
  expect(sections.length).toBeGreaterThan(2);
  for (const section of sections) {
    expect(section.heading).toBe('Storage');
    expect(long.slice(section)).toMatch(/away\.\s$/);
  }
});

test('the clause that bears on a question is ranked first', () => {
  const [best] = rankSections(body, 'parking', 'Whether the dealer may leave vehicles on site.');
  expect(best?.section.heading).toBe('Vehicles');
});
