import { PDFDocument } from 'pdf-lib';
import { makePdf } from '../../scripts/pdf-builder.ts';

export async function joinPdfs(...files: (Uint8Array | Promise<Uint8Array>)[]) {
  const joined = await PDFDocument.create({ updateMetadata: false });
  for (const file of files) {
    const pdf = await PDFDocument.load(await file);
    for (const page of await joined.copyPages(pdf, pdf.getPageIndices())) joined.addPage(page);
  }
  return joined.save();
}

export const orderPdf = (number: number) =>
  makePdf([
    'Norrland Tools Inc.\n14 Mill Road, Dayton, OH 45402',
    { title: 'PURCHASE ORDER' },
    `PO Number: PO-${number}\nOrder Date: March ${(number % 27) + 1}, 2025\nVendor: Aspen Steel LLC\nAccount No: 000417`,
    `Subtotal: $${number % 900}.00\nShipping: $15.00\nTotal: $${(number % 900) + 15}.00`,
  ]);
