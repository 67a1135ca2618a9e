import type { Sample } from '../sample.ts';
import { confidentiality, general, liability, runIn, sections, signatures } from './clauses.ts';

export const escrowAgreements: Sample[] = [
  {
    file: 'Source Code Escrow Agreement.pdf',
    type: 'escrow_agreement',
    truth: {
      owner_name: 'Tessaline Software, Inc.',
      licensee_name: 'Harbormere Mutual Insurance Company',
      escrow_agent_name: 'Stonekeep Escrow Services, LLC',
      software_name: 'ClaimPilot',
    },
    options: { font: 'times', size: 11, footer: 'Page {page}' },
    blocks: [
      { title: 'SOURCE CODE ESCROW AGREEMENT' },
      'This Source Code Escrow Agreement (this "Agreement") is made on July 22, 2021 among Tessaline Software, Inc., a California corporation ("Depositor"), Harbormere Mutual Insurance Company, a Connecticut company ("Beneficiary"), and Stonekeep Escrow Services, LLC, a Georgia limited liability company ("Escrow Agent").',
      { heading: 'Background' },
      'Depositor has licensed to Beneficiary, in object code, the software known as ClaimPilot (the "Software"). Beneficiary depends on the Software, and wishes to be sure of its source code should Depositor cease to support it.',
      ...sections([
        [
          'Deposit',
          'Within ten (10) days, Depositor shall deliver to Escrow Agent the source code of the Software with its build scripts and documentation (the "Deposit Materials"). It shall update them within thirty (30) days of each major release.',
          'Escrow Agent shall hold the Deposit Materials in a secure vault and shall confirm each deposit to Beneficiary in writing. Beneficiary may, at its own cost, have them tested for completeness.',
        ],
        [
          'Release',
          'Escrow Agent shall release the Deposit Materials to Beneficiary if Depositor enters bankruptcy, ceases to do business, or fails to support the Software for sixty (60) days after notice.',
          'Escrow Agent shall send Depositor a copy of any request for release. If Depositor objects within ten (10) business days, Escrow Agent shall keep the Deposit Materials until it receives joint instructions or the order of an arbitrator.',
          'After a release, Beneficiary may use the Deposit Materials only to maintain the Software for its own business.',
        ],
        ['Fees', 'Beneficiary shall pay Escrow Agent a setup fee of $900 and an annual fee of $1,650.'],
        confidentiality('five (5)'),
        liability,
        general('the State of Georgia'),
      ]),
      signatures(
        ['Tessaline Software, Inc.\n', 'President'],
        ['Harbormere Mutual Insurance Company', 'Secretary'],
        ['Stonekeep Escrow Services, LLC', 'Manager'],
      ),
    ],
  },
  {
    file: 'three-party-deposit.pdf',
    type: 'escrow_agreement',
    truth: {
      owner_name: 'Veldtrix Robotics GmbH',
      licensee_name: 'Ambercroft Logistics plc',
      escrow_agent_name: 'Lockhaven Custody Limited',
      software_name: 'PickPath Controller',
    },
    options: { size: 10, pageSize: [595, 842], footer: 'Lockhaven form 3P | {page}/{pages}' },
    blocks: [
      { title: 'Three-Party Software Escrow Agreement' },
      {
        table: [
          ['Date', '6 May 2025'],
          ['Owner', 'Veldtrix Robotics GmbH'],
          ['Licensee', 'Ambercroft Logistics plc'],
          ['Escrow Agent', 'Lockhaven Custody Limited'],
          ['Software', 'PickPath Controller'],
          ['Annual fee', '£1,200'],
        ],
        headerRows: 0,
        widths: [1, 3],
      },
      'The Owner has granted the Licensee a licence to use the Software named above. The parties agree that the Escrow Agent will keep its source code on the following terms.',
      ...runIn([
        [
          'Lodging',
          'The Owner shall lodge a complete copy of the source code with the Escrow Agent within 21 days, and a fresh copy every six months. The Owner warrants that a skilled programmer could build the Software from it.',
        ],
        [
          'Release Events',
          'The Escrow Agent shall release the source code to the Licensee on receiving a sworn statement that:',
          'the Owner is being wound up or has had an administrator appointed;',
          'the Owner has stopped maintaining the Software; or',
          'the Owner has assigned its rights to someone who refuses to join this Agreement.',
        ],
        [
          'Custody',
          'The Escrow Agent is a neutral custodian. It need not examine what is lodged, and acquires no rights in it.',
        ],
        liability,
        general('England and Wales'),
      ]),
      signatures(
        ['Veldtrix Robotics GmbH', 'Director'],
        ['Ambercroft Logistics plc', 'Director'],
        ['Lockhaven Custody Limited', 'Director'],
      ),
    ],
  },
];
