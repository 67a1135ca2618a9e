import type { Sample } from '../sample.ts';
import { breach, confidentiality, general, liability, runIn, sections, signatures } from './clauses.ts';

export const consultingAgreements: Sample[] = [
  {
    file: 'Consulting Agreement - Quillon.pdf',
    type: 'consulting_agreement',
    truth: {
      company_name: 'Quillon Biologics, Inc.',
      consultant_name: 'Harrowgate Regulatory Partners LLC',
      compensation_amount: '$275/hour',
      effective_date: '2024-09-03',
    },
    options: { font: 'times', size: 11.5, footer: '{page}' },
    blocks: [
      { text: 'Exhibit 10.4', align: 'right', bold: true },
      { title: 'CONSULTING AGREEMENT' },
      'This Consulting Agreement (the "Agreement") is dated September 3, 2024 and is between Quillon Biologics, Inc., a Delaware corporation (the "Company"), and Harrowgate Regulatory Partners LLC, a Maryland limited liability company ("Consultant").',
      ...sections([
        [
          'Services',
          'The Company engages Consultant to advise on the regulatory strategy for its lead vaccine candidate, to review its submissions and to prepare its staff for meetings with regulators (the "Services").',
          'Consultant shall perform the Services with professional care, and shall devote up to sixty hours a month to them.',
        ],
        [
          'Compensation',
          'The Company shall pay Consultant a fee of $275 per hour for the Services, within thirty (30) days after receiving an itemized invoice.',
          'The Company shall also reimburse reasonable travel expenses. Any single expense above $500 needs its prior approval.',
        ],
        [
          'Term',
          'This Agreement is effective as of the date first written above and ends on August 31, 2025. Either party may end it sooner on fourteen (14) days of notice.',
        ],
        [
          'Independent Contractor',
          'Consultant is an independent contractor and not an employee, partner or agent of the Company. It decides how the Services are performed, and is responsible for its own taxes and insurance.',
        ],
        [
          'Work Product',
          'Reports, analyses and inventions that Consultant makes in performing the Services belong to the Company, and Consultant hereby assigns to the Company all rights in them.',
        ],
        confidentiality('seven (7)'),
        general('the Commonwealth of Massachusetts'),
      ]),
      signatures(['Quillon Biologics, Inc.', 'General Counsel'], ['Harrowgate Regulatory Partners LLC', 'Principal']),
    ],
  },
  {
    file: 'engagement-letter.pdf',
    type: 'consulting_agreement',
    truth: {
      company_name: 'Brindlemoor Freight Corporation',
      consultant_name: 'Oxbarrow Analytics, Inc.',
      compensation_amount: '$9,500/month',
      effective_date: '2023-02-01',
    },
    options: { size: 10 },
    blocks: [
      { text: 'Brindlemoor Freight Corporation', bold: true, size: 16 },
      '880 Railhead Avenue, Omaha, Nebraska 68102',
      { rule: true },
      'January 19, 2023',
      'Oxbarrow Analytics, Inc.\n41 Tanner Street\nMadison, Wisconsin 53703',
      { text: 'Re: Agreement for consulting services', bold: true },
      'Ladies and Gentlemen:',
      'This letter (this "Agreement") confirms the terms on which Brindlemoor Freight Corporation (the "Client") retains Oxbarrow Analytics, Inc. (the "Advisor") as an independent consultant, effective February 1, 2023.',
      ...runIn([
        [
          'Scope',
          'The Advisor will study the routes and fuel costs of the Client, recommend where to place its depots, and present its findings to the board each quarter.',
        ],
        [
          'Retainer',
          'For these consulting services the Client will pay the Advisor $9,500 per month, on the first business day of the month. Data bought from third parties is billed at cost, up to $4,000 in all.',
        ],
        [
          'Relationship',
          'The Advisor acts as an independent contractor. Its staff are not entitled to any benefit that the Client gives to its employees.',
        ],
        breach('ten (10)'),
        liability,
        general('the State of Nebraska'),
      ]),
      'If this letter states our agreement correctly, please sign below and return a copy.',
      signatures(
        ['Brindlemoor Freight Corporation', 'Chief Operating Officer'],
        ['Oxbarrow Analytics, Inc.', 'President'],
      ),
    ],
  },
];
