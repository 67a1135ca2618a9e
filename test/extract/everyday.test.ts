import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { readPdfDocument } from '../../bench/pages.ts';
import { extractLocally } from '../../core/extract/local.ts';
import { readPipeline } from '../../core/pipeline/read.ts';
import { extractTask } from '../../core/pipeline/tasks.ts';
import { packagePath } from '../../core/util/paths.ts';

const here = (name: string) => packagePath('test', 'extract', 'everyday', name);
const [FORMS, PURCHASING, BUNDLED] = [
  here('forms.yaml'),
  here('purchasing.yaml'),
  packagePath('assets', 'contracts.yaml'),
];
const NO_COMPANY = {
  company_name: null,
  consultant_name: 'Birch Advisors LLC',
  compensation_amount: '$200/hour',
  effective_date: '2024-03-03',
};

test.each([
  [
    'boxed-form',
    FORMS,
    'permit_application',
    { applicant_name: 'Odile Varnhagen', permit_number: '7318', boatyard: 'Skerrow Marine Works' },
  ],
  [
    'booking',
    FORMS,
    'booking',
    {
      contract_number: '5520417',
      campaign_start: '2025-04-07',
      campaign_end: '2025-04-18',
      gross_amount: 4110,
      address: '12 Kiln Street, Unit 4, 56100 Harrowgate, Westmarch',
    },
  ],
  [
    'order',
    PURCHASING,
    'purchase_order',
    {
      po_number: 'PO-1001',
      order_date: '2025-03-04',
      delivery_date: '2025-04-01',
      vendor: 'Aspen Steel LLC',
      buyer: 'Norrland Tools Inc.',
      account_no: '000417',
      currency: 'USD',
      total: 160,
      lines: [
        { sku: 'A-1', description: 'Steel rod', quantity: 10, unit_price: 12.5, amount: 125 },
        { sku: 'A-2', description: 'Washer', quantity: 200, unit_price: 0.1, amount: 20 },
      ],
    },
  ],
  [
    'cv',
    PURCHASING,
    'resume',
    {
      name: 'Jane Q. Ormond',
      email: 'jane.ormond@example.com',
      phone: '+1 (555) 010-2233',
      skills: ['Python', 'SQL', 'Spark', 'Airflow'],
    },
  ],
  ['party-blank', BUNDLED, 'consulting_agreement', NO_COMPANY],
  ['party-redacted', BUNDLED, 'consulting_agreement', NO_COMPANY],
])('%s.pdf gives its values, each cited', async (name, pipeline, type, expected) => {
  const document = await readPdfDocument(await readFile(here(`${name}.pdf`)));
  const results = Object.entries(extractLocally(document, extractTask(await readPipeline(pipeline), type)).fields);
  expect(Object.fromEntries(results.map(([field, { value }]) => [field, value]))).toMatchObject(expected);
  for (const [, { value, citations }] of results) expect(citations.length > 0).toBe(value !== null);
});
