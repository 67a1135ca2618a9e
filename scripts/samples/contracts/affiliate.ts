import type { Sample } from '../sample.ts';
import { breach, confidentiality, general, indemnity, liability, runIn, sections, signatures } from './clauses.ts';

export const affiliateAgreements: Sample[] = [
  {
    file: 'Fernhollow Affiliate Agreement.pdf',
    type: 'affiliate_agreement',
    truth: {
      party_1_name: 'Fernhollow Outfitters, Inc.',
      party_2_name: 'Switchback Trail Media LLC',
      commission_rate: '12% of Net Sales',
      payment_frequency: 'monthly',
    },
    options: { font: 'times', size: 11, footer: 'Page {page} of {pages}' },
    blocks: [
      { title: 'AFFILIATE AGREEMENT' },
      'This Affiliate Agreement (this "Agreement") is entered into as of February 12, 2024 by and between Fernhollow Outfitters, Inc., a Colorado corporation ("Merchant"), and Switchback Trail Media LLC, an Oregon limited liability company ("Affiliate").',
      'Merchant sells camping and climbing equipment online. Affiliate publishes hiking guides and wishes to refer its readers to Merchant in return for a commission. The parties therefore agree as follows:',
      ...sections([
        [
          'Definitions',
          '"Link" means a tracked hyperlink, supplied by Merchant, that leads from a site of Affiliate to the store.',
          '"Net Sales" means the price received for goods ordered within 45 days of a click on a Link, less taxes, shipping, discounts and returns.',
        ],
        [
          'Referrals',
          'Affiliate shall place Links in its guides and newsletters, and shall tell its readers plainly that it is paid for referrals. It shall not bid on the trademarks of Merchant in any search engine or send unsolicited email.',
          'Merchant alone sets prices, accepts orders and serves customers, and may refuse any order.',
        ],
        [
          'Commissions',
          'Merchant shall pay Affiliate a commission of 12% of Net Sales.',
          'Commissions are paid monthly by bank transfer, with a statement of the orders on which they were earned. A balance under $50 is carried forward.',
          'Once a year, Affiliate may have an independent accountant examine the records behind the statements. Merchant bears the cost if they understate what is owed by more than 5%.',
        ],
        ['Term', 'This Agreement continues for one (1) year, and then renews until either party gives notice.'],
        breach('fifteen (15)'),
        confidentiality('two (2)'),
        liability,
        general('the State of Colorado'),
      ]),
      signatures(['FERNHOLLOW OUTFITTERS, INC.', 'Chief Revenue Officer'], ['SWITCHBACK TRAIL MEDIA LLC', 'Manager']),
    ],
  },
  {
    file: 'referral-partner-2023.pdf',
    type: 'affiliate_agreement',
    truth: {
      party_1_name: 'Ledgerwren Software Corp.',
      party_2_name: 'Tallybridge Advisors, LLP',
      commission_rate: '$75 per referral',
      payment_frequency: 'quarterly',
    },
    options: { size: 10, header: 'Ledgerwren Partner Program', footer: '{page}' },
    blocks: [
      { text: 'Referral Affiliate Program Agreement', bold: true, size: 18 },
      { rule: true },
      'Ledgerwren Software Corp. ("Ledgerwren") and Tallybridge Advisors, LLP ("Partner") make this Agreement on 9 October 2023. It sets out how Partner refers its clients to the bookkeeping service of Ledgerwren, and what it earns for doing so.',
      ...runIn([
        [
          'Enrollment',
          'Ledgerwren admits Partner to its affiliate program and will issue it a referral code. The appointment is not exclusive, and Partner has no authority to bind Ledgerwren.',
        ],
        [
          'Qualified Referrals',
          'A referral qualifies when the business referred:',
          'signs up with the referral code of Partner;',
          'has not been a customer in the previous eighteen months; and',
          'pays its first invoice in full.',
        ],
        [
          'Referral Fees',
          'Partner earns a commission of $75 per referral that qualifies. Ledgerwren pays commissions quarterly, and may deduct those paid for customers who later obtain a refund.',
        ],
        [
          'Brand',
          'Partner may display the Ledgerwren name and logo, unaltered, while this Agreement lasts. It shall make no promise about the service beyond those in the published documentation.',
        ],
        indemnity,
        breach('thirty (30)'),
        general('the State of Illinois'),
      ]),
      signatures(
        ['Ledgerwren Software Corp.', 'Head of Partnerships'],
        ['Tallybridge Advisors, LLP', 'Managing Partner'],
      ),
    ],
  },
];
