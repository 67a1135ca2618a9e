import type { Sample } from '../sample.ts';
import { articles, breach, confidentiality, general, indemnity, liability, runIn, signatures } from './clauses.ts';

const twoColumnClauses = runIn([
  [
    'Appointment',
    'The Brand appoints the Agency to advertise and promote its teas throughout the United Kingdom (the "Territory"). The Agency shall not promote a competing tea during the campaign.',
  ],
  [
    'Campaigns',
    'The Agency shall plan and run advertising in print, on posters and online, and shall hold tastings in at least forty shops each season. No advertisement may appear until the Brand has approved it in writing.',
  ],
  [
    'Fees',
    'The Brand shall pay a retainer of £6,500 a month, and shall repay approved media costs without mark-up. Invoices fall due after 30 days.',
  ],
  [
    'Ownership',
    'Artwork and copy made for the campaigns belong to the Brand once they are paid for. The Agency may show published work in its portfolio.',
  ],
  breach('twenty (20)'),
  liability,
  general('England and Wales'),
]);

export const marketingAgreements: Sample[] = [
  {
    file: 'Solvane_Marketing_Agreement.pdf',
    type: 'marketing_agreement',
    truth: {
      party_1_name: 'Solvane Medical Devices, Inc.',
      party_2_name: 'Northquay Health Marketing Ltd.',
      effective_date: '2022-06-01',
      territory: 'Canada',
    },
    options: { font: 'times', size: 11, header: 'Execution Version', footer: '- {page} -' },
    blocks: [
      { title: 'EXCLUSIVE MARKETING AGREEMENT' },
      'THIS EXCLUSIVE MARKETING AGREEMENT (the "Agreement") is made effective as of the 1st day of June, 2022 (the "Effective Date"), between Solvane Medical Devices, Inc., a Delaware corporation with offices in Minneapolis, Minnesota ("Solvane"), and Northquay Health Marketing Ltd., an Ontario corporation ("Northquay").',
      'WHEREAS, Solvane makes a home blood pressure monitor that was cleared for sale on November 18, 2021 (the "Product"); and',
      'WHEREAS, Northquay has a sales force that calls on pharmacies and clinics, and wishes to market and promote the Product;',
      'NOW, THEREFORE, in consideration of their mutual promises, the parties agree:',
      ...articles([
        [
          'Appointment',
          'Solvane grants Northquay the exclusive right to market, promote and solicit orders for the Product in the Territory. "Territory" means Canada. Solvane keeps all rights elsewhere, and Northquay shall pass on any inquiry that it receives from abroad.',
        ],
        [
          'Marketing Duties',
          'Northquay shall deliver a marketing plan within sixty (60) days of the Effective Date and shall update it each year. It shall keep at least eight trained representatives, exhibit at two national trade shows a year and spend no less than $240,000 a year on advertising.',
          'Northquay shall use only promotional materials that Solvane has approved, shall make no claim beyond the labeling of the Product, and shall report any complaint within two business days.',
        ],
        [
          'Supply and Fees',
          'Solvane shall fill accepted orders and supply demonstration units free of charge. It shall pay Northquay a marketing fee of $30,000 for each calendar quarter, in arrears.',
        ],
        ['Term', 'This Agreement expires on May 31, 2027, unless the parties extend it in writing.'],
        breach('sixty (60)'),
        confidentiality('five (5)'),
        indemnity,
        liability,
        general('the State of Minnesota'),
      ]),
      'IN WITNESS WHEREOF, the parties have caused this Agreement to be signed by their authorized officers.',
      signatures(['Solvane Medical Devices, Inc.', 'President'], ['Northquay Health Marketing Ltd.', 'Director']),
    ],
  },
  {
    file: 'signed-copy-0417.pdf',
    type: 'marketing_agreement',
    truth: {
      party_1_name: 'Marrowby Tea Company Limited',
      party_2_name: 'Kitewhistle Creative Ltd',
      effective_date: '2025-04-17',
      territory: 'United Kingdom',
    },
    options: { size: 9.5, pageSize: [595, 842] },
    blocks: [
      { title: 'Advertising and Promotion Agreement' },
      'This Agreement is dated 2 April 2025 and is made between Marrowby Tea Company Limited, whose registered office is in York (the "Brand"), and Kitewhistle Creative Ltd, whose registered office is in Bristol (the "Agency"). It takes effect on 17 April 2025.',
      { rule: true },
      { columns: [twoColumnClauses.slice(0, 5), twoColumnClauses.slice(5)] },
      signatures(['Marrowby Tea Company Limited', 'Director'], ['Kitewhistle Creative Ltd', 'Director']),
    ],
  },
];
