import type { PdfBlock } from '../pdf-builder.ts';
import type { Sample } from './sample.ts';

type Item = [description: string, quantity: number, unitPrice: number];

const amountOf = ([, quantity, unitPrice]: Item): number => Math.round(quantity * unitPrice * 100) / 100;
const inLocale =
  (locale: string) =>
  (value: number): string =>
    value.toLocaleString(locale, { minimumFractionDigits: 2 });
const [english, german] = [inLocale('en-US'), inLocale('de-DE')];

function invoice(
  file: string,
  truth: { number: string; date: string; seller: string; total: number },
  items: Item[],
  layout: Pick<Sample, 'options' | 'blocks'>,
): Sample {
  const lineItems = items.map((item) => ({
    description: item[0],
    quantity: item[1],
    unit_price: item[2],
    amount: amountOf(item),
  }));
  return { file, type: 'invoice', truth: { ...truth, line_items: lineItems }, ...layout };
}

/** Labels and figures against the right margin. */
const totals = (rows: string[][]): PdfBlock => ({
  columns: [[], [{ table: rows, headerRows: 0, rules: 'none', align: ['left', 'right'], padding: 2 }]],
});

const stationery: Item[] = [
  ['Copy paper, A4, case of 5 reams', 12, 24.5],
  ['Toner cartridge, black, high yield, for the second-floor printer', 3, 89],
  ['Desk organizer', 4, 15.75],
];
const designWork: Item[] = [
  ['Brand workshop', 6, 95],
  ['Logo design and two rounds of changes', 14.5, 80],
  ['Print supervision', 2, 60],
];
const machineParts: Item[] = [
  ['Kugellager 6204', 200, 6.4],
  ['Zahnriemen 8M', 15, 38.9],
  ['Montage vor Ort', 1, 450],
];
const hardware: Item[] = ['Hex bolt', 'Carriage bolt', 'Wood screw', 'Lock washer', 'Wing nut', 'Wall anchor'].flatMap(
  (part, row) =>
    [4, 5, 6, 8, 10, 12, 16].map((size): Item => [`${part} M${size}, box`, 1 + ((row + size) % 5), size + row / 2]),
);
const hardwareTotal = hardware.reduce((sum, item) => sum + amountOf(item), 0);

export const invoices: Sample[] = [
  invoice(
    'larkspur-office-supply.pdf',
    { number: 'INV-20418', date: '2025-03-14', seller: 'Larkspur Office Supply, Inc.', total: 673.92 },
    stationery,
    {
      options: { size: 10 },
      blocks: [
        {
          columns: [
            [{ text: 'Larkspur Office Supply, Inc.', bold: true, size: 15 }, '2200 Foundry Road\nDayton, OH 45402'],
            [
              { text: 'INVOICE', bold: true, size: 22, align: 'right' },
              { text: 'Invoice No: INV-20418\nInvoice Date: 03/14/2025\nDue Date: 04/13/2025', align: 'right' },
            ],
          ],
        },
        {
          columns: [
            [{ text: 'Bill To', bold: true }, 'Juniper Row Dental, P.C.\n1500 Alder Court\nBoise, ID 83702'],
            [{ text: 'Ship To', bold: true }, 'Juniper Row Annex\n18 Mill Lane\nNampa, ID 83651'],
          ],
        },
        { space: 12 },
        {
          table: [
            ['Qty', 'Description', 'Unit Price', 'Total'],
            ...stationery.map((item) => [`${item[1]}`, item[0], `$${english(item[2])}`, `$${english(amountOf(item))}`]),
          ],
          widths: [1, 5, 2, 2],
          align: ['right', 'left', 'right', 'right'],
          shadeHeader: true,
        },
        totals([
          ['Subtotal', '$624.00'],
          ['Sales tax (8%)', '$49.92'],
          ['Total', '$673.92'],
        ]),
        'Thank you for your business. Please quote the invoice number with your payment.',
      ],
    },
  ),
  invoice(
    'kitewhistle-0087.pdf',
    { number: 'KW/0087', date: '2025-06-02', seller: 'Kitewhistle Creative Ltd', total: 2220 },
    designWork,
    {
      options: { font: 'times', size: 11, pageSize: [595, 842] },
      blocks: [
        { text: 'Tax Invoice', size: 24 },
        {
          table: [
            ['Invoice number', 'Date of issue', 'Payment due', 'Your order'],
            ['KW/0087', '2 June 2025', '2 July 2025', 'PO-5521'],
          ],
          rules: 'none',
        },
        {
          columns: [
            [{ text: 'Billed to', bold: true }, 'Marrowby Tea Company Limited\n7 Fossgate\nYork YO1 9TA'],
            [{ text: 'From', bold: true }, 'Kitewhistle Creative Ltd\n32 Gas Ferry Road\nBristol BS1 6UN'],
          ],
        },
        { space: 16 },
        {
          table: [
            ['Service', 'Hours', 'Rate', 'Amount (GBP)'],
            ...designWork.map((item) => [item[0], `${item[1]}`, english(item[2]), english(amountOf(item))]),
            ['', '', 'Net total', '1,850.00'],
            ['', '', 'VAT 20%', '370.00'],
            ['', '', { text: 'Amount due', bold: true }, { text: '£2,220.00', bold: true }],
          ],
          rules: 'header',
          widths: [4, 1, 2, 2],
          align: ['left', 'right', 'right', 'right'],
        },
      ],
    },
  ),
  invoice(
    'rechnung-veldtrix.pdf',
    { number: '2025-1142', date: '2025-01-28', seller: 'Veldtrix Robotics GmbH', total: 2753.07 },
    machineParts,
    {
      options: { size: 10, pageSize: [595, 842], footer: 'Veldtrix Robotics GmbH | Amtsgericht Ulm' },
      blocks: [
        { text: 'Veldtrix Robotics GmbH', bold: true, size: 16, align: 'right' },
        { text: 'Werkstraße 9\n89073 Ulm', align: 'right' },
        'Ambercroft Logistik AG\nHafenweg 120\n20457 Hamburg',
        { text: 'Ulm, 28.01.2025', align: 'right' },
        { heading: 'Rechnung Nr. 2025-1142' },
        'Kundennummer: 40077',
        { space: 8 },
        {
          table: [
            ['Pos.', 'Bezeichnung', 'Menge', 'Einzelpreis', 'Betrag'],
            ...machineParts.map((item, index) => [
              `${index + 1}`,
              item[0],
              `${item[1]}`,
              `${german(item[2])} €`,
              `${german(amountOf(item))} €`,
            ]),
          ],
          rules: 'horizontal',
          widths: [1, 4, 1.5, 2, 2],
          align: ['left', 'left', 'right', 'right', 'right'],
        },
        totals([
          ['Nettobetrag', '2.313,50 €'],
          ['MwSt. 19 %', '439,57 €'],
          ['Gesamtbetrag', '2.753,07 €'],
        ]),
      ],
    },
  ),
  invoice(
    'two-pages.pdf',
    { number: '771204', date: '2024-11-05', seller: 'THORNBACK FASTENERS LLC', total: hardwareTotal + 35 },
    hardware,
    {
      options: { font: 'courier', size: 9.5, footer: 'Page {page} of {pages}' },
      blocks: [
        { text: 'THORNBACK FASTENERS LLC\n61 Canal Street, Lowell, MA 01852', align: 'center' },
        { text: 'INVOICE', align: 'center', bold: true },
        {
          table: [
            ['Sold to:', 'Wexcombe Properties', 'Invoice #:', '771204'],
            ['Customer #:', 'C-3390', 'Date:', 'Nov 5, 2024'],
            ['Terms:', 'Net 30', 'Ship date:', 'Nov 1, 2024'],
          ],
          headerRows: 0,
          rules: 'none',
          widths: [2, 3.5, 2, 2.5],
          padding: 1,
        },
        { space: 14 },
        {
          table: [
            ['PART NO', 'ITEM', 'QTY', 'EACH', 'EXTENSION'],
            ...hardware.map((item, index) => [
              `F-${1000 + 7 * index}`,
              item[0],
              `${item[1]}`,
              english(item[2]),
              english(amountOf(item)),
            ]),
          ],
          rules: 'none',
          striped: true,
          widths: [1.5, 4, 1, 1.5, 2],
          align: ['left', 'left', 'right', 'right', 'right'],
        },
        totals([
          ['SUBTOTAL', english(hardwareTotal)],
          ['FREIGHT', '35.00'],
          ['INVOICE TOTAL', english(hardwareTotal + 35)],
        ]),
      ],
    },
  ),
];
