import type { Sample } from './sample.ts';

const ORDERS = 12;
const CUSTOMERS = [
  'Osprey Yard LLC',
  'Juniper Row Dental, P.C.',
  'Tallybridge Advisors, LLP',
  'Gladwick Auctions, Inc.',
];
const JOBS = [
  'Replaced the circulation pump.',
  'Serviced the boiler and bled the radiators.',
  'Mended a leak in the main riser.',
];
const DEPOTS = ['Ashgrove', 'Millbeck', 'Northwold', 'Pennyfold', 'Saltmere'];

const money = (amount: number): string => `$${amount.toFixed(2)}`;

/** One form, filled in twelve times. The depot is printed at its foot with no label, and one total is wrong. */
function workOrder(index: number): Sample {
  const [number, day] = [`WO-${4100 + 7 * index}`, 2 + 2 * index];
  const [labour, parts] = [120 + 35 * (index % 5), 48.5 + 21 * index];
  const total = labour + parts + (index === 7 ? 90 : 0);
  const [customer = '', job = '', depot = ''] = [CUSTOMERS, JOBS, DEPOTS].map((list) => list[index % list.length]);
  const date = `2025-04-${String(day).padStart(2, '0')}`;
  return {
    file: `${number}.pdf`,
    type: 'work_order',
    truth: { order_number: number, date, customer, labour, parts, total, depot },
    options: { size: 10 },
    blocks: [
      { text: 'Wrenfield Heating Services', bold: true, size: 13 },
      { title: 'WORK ORDER' },
      `Order number: ${number}\nDate: April ${day}, 2025\nCustomer: ${customer}`,
      { heading: 'Work done' },
      job,
      `Labour: ${money(labour)}\nParts: ${money(parts)}\nTotal: ${money(total)}`,
      { rule: true },
      `Form 12 / ${depot} / Customer copy`,
    ],
  };
}

export const workOrders = Array.from({ length: ORDERS }, (_, index) => workOrder(index));
