import type { Sample } from '../sample.ts';
import { articles, breach, confidentiality, general, indemnity, liability, sections, signatures } from './clauses.ts';

export const hostingAgreements: Sample[] = [
  {
    file: 'Cirrostack Managed Hosting Agreement.pdf',
    type: 'hosting_agreement',
    truth: {
      provider_name: 'Cirrostack Systems, Inc.',
      customer_name: 'Pellam & Voss Booksellers, LLC',
      effective_date: '2024-03-15',
      term_length: '24 months',
    },
    options: { header: 'Cirrostack Systems, Inc. | Confidential', footer: 'Page {page} of {pages}' },
    blocks: [
      { title: 'MANAGED HOSTING AGREEMENT' },
      'This Managed Hosting Agreement (this "Agreement") is effective as of March 15, 2024 (the "Effective Date") between Cirrostack Systems, Inc., a Washington corporation ("Provider"), and Pellam & Voss Booksellers, LLC, a New York limited liability company ("Customer").',
      ...sections([
        [
          'Hosting Services',
          'Provider shall host the online store and inventory database of Customer on dedicated servers, and shall supply the power, cooling, bandwidth and monitoring that they need.',
          'Provider shall back up all data each night, keep each backup for thirty-five (35) days and install security patches within a week of their release.',
        ],
        [
          'Service Levels',
          'The servers shall be available 99.9% of each calendar month, apart from maintenance announced 72 hours ahead. If they are not, Customer receives the credits in Schedule A.',
        ],
        [
          'Fees',
          'Customer shall pay the fees in Schedule A within thirty (30) days of each invoice. Late amounts bear interest at 1% a month.',
        ],
        [
          'Term',
          'The initial term of this Agreement is twenty-four (24) months from the Effective Date. It then renews for successive periods of twelve (12) months, unless either party gives notice ninety (90) days before a period ends.',
        ],
        [
          'Customer Data',
          'Customer owns its content and data. When this Agreement ends, Provider shall return them in a standard format and then erase its copies.',
        ],
        breach('thirty (30)'),
        confidentiality('three (3)'),
        indemnity,
        liability,
        general('the State of Washington'),
      ]),
      signatures(['Cirrostack Systems, Inc.', 'Vice President, Sales'], ['Pellam & Voss Booksellers, LLC', 'Owner']),
      { pageBreak: true },
      { heading: 'Schedule A: Fees and Credits' },
      {
        table: [
          ['Service', 'Quantity', 'Setup fee', 'Monthly fee'],
          ['Application server, 16 cores and 64 GB of memory', '2', '$400.00', '$1,180.00'],
          ['Database server with a standby in a second data center', '1', '$650.00', '$1,420.00'],
          ['Backup storage, per terabyte', '4', 'None', '$96.00'],
        ],
        widths: [3, 1, 1.1, 1.3],
        align: ['left', 'right', 'right', 'right'],
        shadeHeader: true,
      },
      'Credits are set against the next invoice, and are the only remedy for a missed service level.',
      {
        table: [
          ['Availability in the month', 'Credit'],
          ['99.0% to 99.9%', '5% of the monthly fee'],
          ['95.0% to 99.0%', '15% of the monthly fee'],
          ['Below 95.0%', '40% of the monthly fee'],
        ],
        rules: 'header',
      },
    ],
  },
  {
    file: 'EX-10.7.pdf',
    type: 'hosting_agreement',
    truth: {
      provider_name: 'Ironvale Data Centers Corp.',
      customer_name: 'Gladwick Auctions, Inc.',
      effective_date: '2019-11-04',
      term_length: '3 years',
    },
    options: { font: 'courier', size: 10, footer: '{page}' },
    blocks: [
      { text: 'EXHIBIT 10.7', align: 'right' },
      { text: 'WEB SITE HOSTING AND MAINTENANCE AGREEMENT', bold: true, align: 'center' },
      'AGREEMENT made this 4th day of November, 2019, by and between Gladwick Auctions, Inc., a Nevada corporation (hereinafter "Gladwick"), and Ironvale Data Centers Corp., a Texas corporation (hereinafter "Host").',
      ...articles([
        [
          'Services',
          'Host agrees to host the auction web site of Gladwick on its servers in Dallas, Texas, to keep the site connected to the Internet at all hours, and to make the changes to its pages that Gladwick reasonably requests. Host shall answer a report of an outage within fifteen minutes.',
        ],
        [
          'Charges',
          'Gladwick shall pay Host $2,850 per month in advance. Traffic above ten terabytes in a month is charged at $18 per terabyte. Host may not raise these charges during the first eighteen (18) months.',
        ],
        [
          'Duration',
          'This Agreement shall commence on the date hereof and shall remain in force for a term of three (3) years.',
        ],
        [
          'Acceptable Use',
          'Gladwick shall not use the servers for any unlawful purpose. Host may suspend a page that it reasonably believes to be unlawful, and shall tell Gladwick at once when it does.',
        ],
        breach('forty-five (45)'),
        liability,
        general('the State of Texas'),
      ]),
      signatures(['GLADWICK AUCTIONS, INC.', 'Treasurer'], ['IRONVALE DATA CENTERS CORP.', 'President']),
    ],
  },
];
