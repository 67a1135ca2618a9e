import { expect, test } from 'vitest';
import { valuesFrom } from './documents.ts';

const parties = { parties: { type: 'array', items: { type: 'party' } } };
const party = { type: 'party' };

const HOSTING = `HOSTING AGREEMENT
  This Agreement is made between Marrow & Finch Books, Inc., an Ohio corporation with offices at 12 Canal Street, Dayton, Ohio 45402 ("Client"), and Nimbus Rack L.L.C., a subsidiary of Nimbus Holdings Corp. ("Host").
  Host shall host the website of Client on servers that it leases from Ferrule Systems Ltd. Client shall pay Host monthly.
  Marrow & Finch Books, Inc.
  By: /s/ Ada Quill Title: President
  Nimbus Rack L.L.C.
  By: /s/ Omar Fenn Title: Manager`;

test('the parties are those who contract, not their owners, suppliers or officers', () => {
  expect(valuesFrom(HOSTING, parties)).toEqual({ parties: ['Marrow & Finch Books, Inc.', 'Nimbus Rack L.L.C.'] });
});

test('numbered parties come in order, and one too many is absent', () => {
  expect(valuesFrom(HOSTING, { party_1: party, party_2: party, party_3: party })).toEqual({
    party_1: 'Marrow & Finch Books, Inc.',
    party_2: 'Nimbus Rack L.L.C.',
    party_3: null,
  });
});

test("a list's numbers are no part of a name, and a partnership's commas are", () => {
  const text = `SUPPLY AGREEMENT
    This Agreement is made BETWEEN
    1. Tarn Optics Corp., a Delaware corporation ("Tarn")
    AND
    2. Oakes, Ashby & Thorne, Inc., an Ohio corporation ("Buyer").`;
  expect(valuesFrom(text, parties)).toEqual({ parties: ['Tarn Optics Corp.', 'Oakes, Ashby & Thorne, Inc.'] });
});

test('a role is found under another word for it', () => {
  expect(valuesFrom(HOSTING, { vendor: { type: 'string' }, customerName: { type: 'string' } })).toEqual({
    vendor: 'Nimbus Rack L.L.C.',
    customerName: 'Marrow & Finch Books, Inc.',
  });
});

test.each([
  ['Tarn', 'Bellwick', 'Tarn Optics, Inc.', 'Bellwick Freight LLC'],
  ['Bellwick', 'Tarn', 'Bellwick Freight LLC', 'Tarn Optics, Inc.'],
])('with no roles defined, %s is the provider because it does the work', (works, pays, provider, customer) => {
  const text = `This Agreement is made between Tarn Optics, Inc. ("Tarn") and Bellwick Freight LLC ("Bellwick").
    ${works} shall provide hosting services to ${pays}. ${pays} shall pay ${works} a fee of $900 per month.`;
  expect(valuesFrom(text, { provider: party, customer: party })).toEqual({ provider, customer });
});

test('a person is a party, and a role that nobody holds is absent', () => {
  const text = `This Lease is between Ilse Varga ("Landlord") and Tomas R. Okoye ("Tenant").
    Tenant shall pay Landlord rent of $1,400 per month.`;
  expect(valuesFrom(text, { lessor: party, lessee: party, guarantor: party })).toEqual({
    lessor: 'Ilse Varga',
    lessee: 'Tomas R. Okoye',
    guarantor: null,
  });
});

test('a party that only the signature block names is found there', () => {
  const text = `This Agreement is between Tarn Optics, Inc. (the "Company") and the undersigned employee (the "Employee").
    The Employee shall keep the secrets of the Company.
    Tarn Optics, Inc.
    By: /s/ Ada Quill Title: President
    EMPLOYEE:
    /s/ Tomas R. Okoye`;
  expect(valuesFrom(text, parties)).toEqual({ parties: ['Tarn Optics, Inc.', 'Tomas R. Okoye'] });
});

test('a list of objects gives each party with its role and address', () => {
  const text = `This Agreement is between Tarn Optics, Inc., of 12 Canal Street, Dayton, Ohio 45402 ("Seller"), and Bellwick Freight LLC, of 9 Mill Road, Salem, Oregon 97301 ("Buyer").`;
  const properties = { name: { type: 'string' }, role: { type: 'string' }, address: { type: 'string' } };
  expect(valuesFrom(text, { parties: { type: 'array', items: { type: 'object', properties } } }).parties).toEqual([
    { name: 'Tarn Optics, Inc.', role: 'Seller', address: '12 Canal Street, Dayton, Ohio 45402' },
    { name: 'Bellwick Freight LLC', role: 'Buyer', address: '9 Mill Road, Salem, Oregon 97301' },
  ]);
});
