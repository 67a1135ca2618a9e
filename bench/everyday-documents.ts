import { readFileSync } from 'node:fs';
import type { Element, ParsedDocument } from '../core/parse/document.ts';
import { packagePath } from '../core/paths.ts';

/** Types as a user might describe them. The last four are among none of the common kinds. */
export const EVERYDAY_TYPES: Record<string, string> = {
  invoice: 'A request for payment from a supplier.',
  receipt: 'Proof that something was paid for.',
  resume: "A job candidate's CV.",
  lease: 'A contract to rent property.',
  bank_statement: 'A monthly statement from a bank.',
  purchase_order: 'An order that we send to a vendor.',
  research_paper: 'An academic publication.',
  nda: 'A promise to keep information confidential.',
  payslip: '',
  meeting_minutes: 'Notes from a meeting.',
  insurance_policy: '',
  medical_record: "Notes on a patient's care.",
  user_manual: 'Instructions for a product.',
  press_release: '',
  site_diary: 'The daily log of a building site.',
  vet_record: "An animal's visit to the vet.",
  wine_review: 'Tasting notes on a wine.',
  weather_forecast: '',
};

/** One element for each line: `# ` starts a title, `## ` a heading, and a line with tabs is a table. */
export function linesToDocument(text: string): ParsedDocument {
  const elements = text.split(/\r?\n/).map((line): Element => {
    const [, marks = '', words = ''] = /^(#*) ?(.*)$/.exec(line) ?? [];
    const type = marks === '#' ? 'title' : marks ? 'section_header' : line.includes('\t') ? 'table' : 'text';
    return { type, text: words, page: 1, box: [0, 0, 1, 1] };
  });
  return { pages: [{ number: 1, width: 612, height: 792, ocr: false }], errors: [], warnings: [], elements };
}

/** Short fictional documents, written and labelled by a model, from a file of test/fixtures. */
export function readEverydayDocuments(name: string): { type: string; document: ParsedDocument }[] {
  const parts = readFileSync(packagePath('test/fixtures', name), 'utf8').split(/^=== /m);
  return parts.slice(1).map((part) => {
    const [type = '', ...lines] = part.trim().split(/\r?\n/);
    return { type, document: linesToDocument(lines.join('\n')) };
  });
}
