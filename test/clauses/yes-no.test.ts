import { describe, expect, test } from 'vitest';
import { inferYesNo, judgeField } from '../../core/extract/clauses/yes-no.ts';
import { Body } from '../../core/extract/text/body.ts';
import { documentOf } from './documents.ts';

function answer(text: string, name: string, description?: string) {
  const body = new Body(documentOf(text));
  const inferences = inferYesNo(body, name, description);
  const total = (value) => inferences.reduce((sum, each) => sum + (each.value === value ? each.probability : 0), 0);
  const value = total(true) > total(false);
  const [best] = inferences.filter((each) => each.value === value).sort((a, b) => b.probability - a.probability);
  expect(total(true) + total(false) + total(null)).toBeCloseTo(1);
  return { value, confidence: total(value), quote: best?.spans.map((span) => body.slice(span)).join() };
}

const MOORING = `
  # Mooring Agreement
  Skerrow Marine Works (the "Marina") lets berth 14 to Odile Varnham (the "Owner") for the season.
  1. Services. Electricity is included in the fee. The Marina does not provide winter storage.
  2. Conduct. Barbecues are not permitted on the pontoons. The Owner may fish from the boat. The Owner shall not swim in the harbour.
  3. Safety. The Owner must carry a fire extinguisher on board. A radio is not required.
  4. Assignment. The Owner shall not assign or transfer this Agreement without the prior written consent of the Marina.
  5. Liability. In no event shall the Marina's total liability exceed the fees paid under this Agreement.
  6. Termination. Either party may terminate this Agreement if the other commits a material breach and fails to cure it.
`;

describe('a question that the weights were not fitted to', () => {
  test.each([
    ['electricity_included', undefined, true, 'Electricity is included'],
    ['winter_storage', 'Whether the marina provides storage in winter.', false, 'does not provide winter storage'],
    ['barbecues_allowed', undefined, false, 'Barbecues are not permitted'],
    ['barbecues_prohibited', undefined, true, 'Barbecues are not permitted'],
    ['fishing_allowed', 'May the owner fish?', true, 'may fish'],
    ['can_swim', undefined, false, 'shall not swim'],
    ['no_swimming', 'Whether swimming is forbidden.', true, 'shall not swim'],
    ['extinguisher_required', undefined, true, 'must carry a fire extinguisher'],
    ['radio_required', undefined, false, 'radio is not required'],
    ['assignable', 'Whether the owner may assign the agreement.', false, 'shall not assign'],
  ])('%s (%s) is %s, by its clause', (name, description, value, words) => {
    expect(answer(MOORING, name, description)).toMatchObject({ value, quote: expect.stringContaining(words) });
  });

  test.each(['Is a locker included?', 'Locker included in the fee: No', '☐ A locker is included'])(
    'is not answered with yes by "%s"',
    (line) => expect(answer(`${MOORING}${line}`, 'locker_included').value).toBe(false),
  );

  test('is answered in a text that never ends a sentence', () => {
    expect(answer('the boat lies at a berth '.repeat(40_000), 'laundry_provided').value).toBe(false);
  });

  test('is false, with nothing cited, where there is no such provision', () => {
    const result = answer(MOORING, 'laundry_provided');
    expect(result).toMatchObject({ value: false, quote: '' });
    expect(result.confidence).toBeGreaterThan(0.8);
  });

  test.each([
    [
      'the document is in another language',
      'Der Mieter darf keine Haustiere halten, und das Rauchen bleibt überall verboten.',
      'smoking_banned',
    ],
    ['the document has no sentences', '14', 'pets_allowed'],
    ['the field says nothing', MOORING, 'flag_1'],
  ])('is not sure of a no when %s', (_, text, name) => {
    expect(answer(text, name).confidence).toBeLessThan(0.6);
  });
});

describe('a topic', () => {
  test.each([
    ['anti_assignment', true, 'shall not assign'],
    ['liability_cap', true, 'total liability exceed'],
    ['termination_for_convenience', false, ''],
    ['audit_rights', false, ''],
  ])('%s is %s', (name, value, words) => {
    expect(answer(MOORING, name)).toMatchObject({ value, quote: expect.stringContaining(words) });
  });

  const topicFor = (name, description) => judgeField(new Body(documentOf(MOORING)), name, description).topic;

  test.each([
    ['nonCompeteClause', 'Is there a restriction on competing with the counterparty?', 'non_compete'],
    ['has_noncompete', undefined, 'non_compete'],
    ['q1', 'Is a party forbidden to compete with the other?', 'non_compete'],
    ['tfc', 'Can a party terminate this contract without cause?', 'termination_for_convenience'],
    ['consent_to_assign', 'Is consent or notice required if the contract is assigned?', 'anti_assignment'],
    ['has_liability_limit', 'Does the contract limit liability?', 'liability_cap'],
    ['liability_uncapped', undefined, 'uncapped_liability'],
  ])('is found for %s (%s)', (name, description, topic) => expect(topicFor(name, description)).toBe(topic));

  test.each([
    ['assignable', 'Whether a party may assign the agreement.'],
    ['may_compete', 'Whether a party is free to compete.'],
    ['non_exclusive', undefined],
    ['termination_for_cause', 'Whether a party may end the agreement for breach.'],
    ['can_terminate', undefined],
    ['no_soliciting_suppliers', "Whether a party may not approach the other's suppliers."],
    ['worldwide_license', 'Whether a license covers the whole world.'],
    ['exclusive_jurisdiction', 'Whether one court has exclusive jurisdiction.'],
    ['audited', 'Whether the accounts were audited.'],
    ['cost_sharing', 'Whether the parties share costs.'],
  ])('is not taken for %s (%s), which means something else', (name, description) => {
    expect(topicFor(name, description)).toBeUndefined();
  });
});
