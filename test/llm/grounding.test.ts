import { expect, test } from 'vitest';
import type { JsonValue } from '../../core/document/results.ts';
import { grounderOf } from '../../core/extract/llm/ground.ts';
import type { Field } from '../../core/pipeline/fields.ts';

const TEXT = `This Agreement is made on the 1st day of March, 2005 between Société Lumière, Inc. (“Host”) and Birch-
wood Ltd, for twenty-four (24) months. The set-up fee is $1,250 and the hosting fee is $9,000 per month, capped at $2 million.
The Customer may not assign this Agreement to any other person without consent. Fees are paid within thirty (30) days.
The territory is the U.S. and Host keeps 20% of net sales. Balance: (300.50). Invoice INV-0042 is due 03/04/2024.
The licence is non-exclusive. Renews: No. 甲方为北京星河科技有限公司。`;

function ground(type: string | Field, value: JsonValue, quote: string | null) {
  const field = (typeof type === 'string' ? { type } : type) as Field;
  const finding = grounderOf(TEXT, {})({ value, quote }, field, { shown: [] });
  return { ...finding, cited: finding.support && TEXT.slice(finding.support.start, finding.support.end) };
}

test.each<[string, JsonValue, string | null, string]>([
  ['date', '2005-03-01', 'made on the 1st day of March, 2005', '1st day of March, 2005'],
  ['party', 'Société Lumière, Inc.', 'between SOCIETE LUMIERE, INC. ("Host")', 'Société Lumière, Inc.'],
  ['party', 'Birchwood Ltd', 'and Birchwood Ltd', 'Birch-\nwood Ltd'],
  ['party', 'Birchwood Ltd', null, 'Birch-\nwood Ltd'],
  ['party', '北京星河科技有限公司', '甲方为北京星河科技有限公司', '北京星河科技有限公司'],
  ['duration', '2 years', 'for twenty-four (24) months', 'twenty-four (24) months'],
  ['money', '$9,000/month', 'hosting fee is $9,000 per month', '$9,000 per month'],
  ['money', '$9,000/month', 'The set-up fee … $9,000 per month', '$9,000 per month'],
  ['money', '$1,250', 'The set-up charge is $1,250 and the hosting fee', '$1,250'],
  ['money', '20% of net sales', '20% of net sales', '20% of net sales'],
  ['integer', 2_000_000, 'capped at $2 million', '2 million'],
  ['number', -300.5, 'Balance: (300.50)', '300.50'],
  ['number', 0.2, '20% of net sales', '20'],
  ['string', 'monthly', 'per month', 'per month'],
  ['string', 'net 30', 'within thirty (30) days', 'within thirty (30) days'],
  ['place', 'United States', 'the U.S.', 'the U.S'],
  ['boolean', false, 'may not assign this Agreement', 'may not assign this Agreement'],
])('the %s %j, quoted as %j, is cited', (type, value, quote, cited) => {
  expect(ground(type, value, quote)).toMatchObject({ value, cited, warnings: [] });
});

test.each<[string, JsonValue, string | null]>([
  ['money', '$1,950', 'The set-up fee is $1,950 and the hosting fee is $9,000 per month'],
  ['money', '$1,950', 'The set-up fee is $1,250'],
  ['money', '$250', '250'],
  ['money', '$1', 'set-up fee is $1'],
  ['money', '$2', 'capped at $2'],
  ['money', '$9,000/year', '$9,000 per month'],
  ['money', '€1,250', 'fee is $1,250'],
  ['money', '$20', '20% of net sales'],
  ['number', 1.25, '$1,250'],
  ['number', -1250, '$1,250'],
  ['integer', 4, 'four'],
  ['integer', 48, 'twenty-four (24) months'],
  ['integer', 1, 'twenty-four (24) months'],
  ['integer', 2006, 'March, 2005'],
  ['number', 1274, 'twenty-four (24) months. The set-up fee is $1,250 and the hosting fee is $9,000'],
  ['date', '2005-03-02', '1st day of March, 2005'],
  ['date', '2019-07-04', 'July 4, 2019'],
  ['duration', '24 years', 'twenty-four (24) months'],
  ['party', 'Birchwood Holdings', 'and Birchwood Ltd'],
  ['party', 'Birchwood Ltd', 'signed for and on behalf of Birchwood Ltd'],
  ['party', 'Birch Wood Labs', 'Birchwood Ltd'],
  ['party', 'Ursula Smith', 'the U.S.'],
  ['place', 'Canada', 'The territory is the U.S.'],
  ['string', 'INV-0043', 'Invoice INV-0042'],
  ['string', 'INV-42', 'Invoice INV-0042'],
  ['string', 'PO-0042', 'Invoice INV-0042'],
  ['string', 'Birchwood Holdings', 'and Birchwood Ltd'],
  ['string', 'exclusive', 'The licence is non-exclusive'],
  ['string', 'not capped', 'capped at'],
  ['string', 'net 60', 'within thirty (30) days'],
  ['string', 'quarterly', 'Fees are paid'],
  ['boolean', true, 'The Customer may assign this Agreement to any other person'],
  ['boolean', true, 'Renews: No'],
])('the %s %j, quoted as %j, is kept without a citation', (type, value, quote) => {
  expect(ground(type, value, quote)).toMatchObject({
    value,
    cited: undefined,
    warnings: [expect.stringContaining('check it')],
  });
});

test.each<[string, JsonValue, string]>([
  ['date', '2007-03-01', '1st day of March, 2005 … twenty-four (24) months'],
  ['date', '2007-02-28', 'twenty-four (24) months […] the 1st day of March, 2005'],
  ['date', '2007-01-30', '1st day of March, 2005 … twenty-four (24) months … thirty (30) days'],
  ['number', 10_250, 'set-up fee is $1,250 and the hosting fee is $9,000'],
  ['money', '$216,000', 'twenty-four (24) months … $9,000 per month'],
])('the %s %j is computed from %j, and another is not', (type, value, quote) => {
  expect(ground(type, value, quote)).toMatchObject({ value, support: { strength: 'derived' }, warnings: [] });
  const other = JSON.parse(JSON.stringify(value).replace(/[012]/, '3'));
  expect(ground(type, other, quote).support).toBeUndefined();
  expect(ground(type, value, `${quote} … for 12 weeks`).support).toBeUndefined();
});

test('a long clause is found despite several slips, unless one of them is a "not" or a digit', () => {
  const clause =
    'The Customer may not assign this Agreement to any other person without consent. Fees are paid within thirty (30) days. The territory is the U.S. and Host keeps 20% of net sales';
  const slipped = clause.replace('other person', 'other party').replace('territory', 'region');
  expect(ground('boolean', true, slipped).cited).toMatch(/^The Customer.*net sales$/s);
  expect(ground('boolean', true, slipped.replace('not ', 'well ')).cited).toBeUndefined();
  expect(ground('boolean', true, slipped.replace('30', '60')).cited).toBeUndefined();
});

test.each([
  ['It renews for an additional month.', '1 month', 'an additional month'],
  ['It renews for one (I) year.', '1 year', 'one (I) year'],
  ['It needs [***] days of notice.', '[***] days', expect.stringMatching(/^\[?\*{3}\] days$/)],
  ['It needs [***] days of notice.', '30 days', undefined],
  ['It renews for one (I) year.', '11 years', undefined],
])('in %j, the duration %j cites %j', (text, value, cited) => {
  const { support } = grounderOf(text, {})({ value, quote: text }, { type: 'duration' }, { shown: [] });
  expect(support && text.slice(support.start, support.end)).toEqual(cited);
});

test('a date that reads two ways is cited with a warning', () => {
  expect(ground('date', '2024-04-03', 'due 03/04/2024')).toMatchObject({
    cited: '03/04/2024',
    warnings: [expect.stringContaining('could be 2024-03-04')],
  });
});

test('a value that has no form becomes null, with its text', () => {
  expect(ground('date', 'soon', 'within thirty (30) days')).toMatchObject({
    value: null,
    text: 'within thirty (30) days',
    warnings: [expect.stringContaining('"soon" is not one date')],
  });
});

test('every part of a row must follow from its quote', () => {
  const row: Field = { type: 'object', properties: { item: { type: 'string' }, fee: { type: 'number' } } };
  expect(ground(row, { item: 'set-up fee', fee: 1250 }, 'set-up fee is $1,250').cited).toBeDefined();
  expect(ground(row, { item: 'set-up fee', fee: 9000 }, 'set-up fee is $1,250').cited).toBeUndefined();
});

test.each<[string, JsonValue, JsonValue, JsonValue]>([
  ['amount', 'EUR 1250.50', { amount: 1250.5, currency: 'EUR' }, 'USD 1250.50'],
  ['percent', 7.5, 7.5, 75],
  ['email', 'post@zaunkoenig.example', 'post@zaunkoenig.example', 'info@zaunkoenig.example'],
  ['phone', '+49 30 5550 1234', expect.stringMatching(/^\+49.*1234$/), '+49 30 5550 1235'],
  ['identifier', 'RE-0042', 'RE-0042', 'RE-0043'],
  ['address', 'Amselweg 4, 10115 Berlin', 'Amselweg 4, 10115 Berlin', 'Amselweg 6, 10115 Berlin'],
])('the %s %j takes its form and is cited, and a near miss is not', (type, said, value, invented) => {
  const quote =
    'RE-0042: 1.250,50 € mit 7,5 % Zins. Amselweg 4\n10115 Berlin, post@zaunkoenig.example, +49 30 5550 1234';
  const check = (claimed: JsonValue) =>
    grounderOf(quote, { decimalComma: true })({ value: claimed, quote }, { type } as Field, { shown: [] });
  expect(check(said)).toMatchObject({ value, support: { strength: 'printed' }, warnings: [] });
  expect(check(invented).support).toBeUndefined();
});
