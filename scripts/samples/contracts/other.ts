import type { Sample } from '../sample.ts';
import { sections, signatures } from './clauses.ts';

/** A contract of none of the bundled types. */
export const officeLease: Sample = {
  file: 'office-lease.pdf',
  type: null,
  truth: {},
  options: { font: 'times', size: 11 },
  blocks: [
    { title: 'OFFICE LEASE' },
    'This Lease is made on August 8, 2022 between Wexcombe Properties, L.P. ("Landlord") and Juniper Row Dental, P.C. ("Tenant").',
    ...sections([
      [
        'Premises',
        'Landlord leases to Tenant Suite 210 of the building at 1500 Alder Court, Boise, Idaho, containing about 2,400 square feet, together with six parking spaces. Tenant shall occupy the premises as a dental office only.',
      ],
      [
        'Rent',
        'The tenancy runs for five years from October 1, 2022. Tenant shall pay rent of $4,600 on the first day of each month, rising by 3% on each anniversary.',
        'Tenant has paid a security deposit of $9,200, which Landlord shall return when Tenant vacates, less the cost of repairing any damage beyond ordinary wear.',
      ],
      [
        'Repairs and Utilities',
        'Landlord shall maintain the roof, walls, elevators and common areas. Tenant shall keep the interior in good repair, pay for its own electricity and water, and make no alteration without consent.',
      ],
      [
        'Default',
        'If rent is ten days overdue, Landlord may re-enter the premises and relet them. Tenant may not sublet without the written consent of Landlord.',
      ],
    ]),
    signatures(['Wexcombe Properties, L.P.', 'General Partner'], ['Juniper Row Dental, P.C.', 'President']),
  ],
};
