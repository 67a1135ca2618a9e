import { openSource } from '../../core/parse/open-source.ts';
import { makePdf } from '../pdf-builder.ts';
import type { Sample } from './sample.ts';

const SCAN_DPI = 200;
const JPEG_QUALITY = 70;

/** Its total is 100 more than its net amount and tax, so it fails the check. */
const wrongTotal: Sample = {
  file: 'quarrybank-wrong-total.pdf',
  type: 'invoice',
  truth: { number: 'QB-3310', date: '2025-09-08', seller: 'Quarrybank Catering LLC', total: 1396 },
  options: { size: 10 },
  blocks: [
    { text: 'Quarrybank Catering LLC', bold: true, size: 15 },
    '77 Orchard Street\nAlbany, NY 12207',
    { title: 'INVOICE' },
    'Invoice number: QB-3310\nInvoice date: September 8, 2025\nBill to: Juniper Row Dental, P.C.',
    {
      table: [
        ['Description', 'Quantity', 'Unit price', 'Amount'],
        ['Lunch buffet, per guest', '40', '$22.50', '$900.00'],
        ['Serving staff, per hour', '10', '$30.00', '$300.00'],
      ],
      widths: [5, 2, 2, 2],
      align: ['left', 'right', 'right', 'right'],
    },
    { text: 'Subtotal: $1,200.00\nSales tax: $96.00\nTotal: $1,396.00', align: 'right' },
  ],
};

const receipt: Sample = {
  file: 'scanned-receipt.jpg',
  type: 'receipt',
  truth: { shop: 'Marlowe Lane Hardware Ltd', date: '2025-05-19', total: 30.7 },
  options: { size: 10, font: 'courier', pageSize: [340, 380] },
  blocks: [
    { text: 'Marlowe Lane Hardware Ltd', bold: true, align: 'center' },
    { text: '12 Marlowe Lane, Exeter\nSALES RECEIPT', align: 'center' },
    'Date: 19 May 2025',
    {
      table: [
        ['Masking tape', '3.20'],
        ['Paint brush', '7.50'],
        ['Wood primer', '20.00'],
        ['TOTAL', '30.70'],
        ['Cash', '40.00'],
        ['Change', '9.30'],
      ],
      headerRows: 0,
      rules: 'none',
      align: ['left', 'right'],
      padding: 2,
    },
    { text: 'Thank you for shopping with us', align: 'center' },
  ],
};

export const paperwork = [wrongTotal, receipt];

/** A PDF, or a picture of its first page where the file's name says so. */
export async function sampleToFile({ file, blocks, options }: Sample): Promise<Uint8Array> {
  const pdf = await makePdf(blocks, options);
  if (!file.endsWith('.jpg')) return pdf;
  const source = await openSource(pdf, file, []);
  try {
    return await (await source.draw(1, SCAN_DPI / 72)).encode('jpeg', JPEG_QUALITY);
  } finally {
    await source.close();
  }
}
