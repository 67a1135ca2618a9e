import { readFileSync } from 'node:fs';
import type { Element, ParsedDocument } from '../core/document/parsed.ts';
import { packagePath } from '../core/util/paths.ts';

// Types as two users might describe them. Some are among none of the common kinds, or under another name.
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
const MAILROOM_TYPES: Record<string, string> = {
  w2: "The US tax form that reports an employee's yearly wages.",
  lab_result: 'Results of blood or other medical tests.',
  eob: 'Explanation of benefits from a health insurer.',
  safety_inspection: 'Findings of a safety check at a workplace.',
  shipping_document: 'Bills of lading, packing slips and delivery notes.',
  vendor_bill: 'An invoice from a supplier, with line items and a total.',
  job_offer: 'Offers a candidate a position.',
  complaint: 'An unhappy customer writes to us.',
  recipe: '',
  utility_bill: 'A bill for power, gas or water.',
  loan_application: 'Someone asks to borrow money.',
  court_filing: 'A paper filed in a lawsuit.',
  maintenance_log: 'Repairs and servicing done on a machine.',
  grant_proposal: 'Asks a funder for money for a project.',
};

export interface EverydayDocument {
  type: string;
  /** All types of the user whose document it is. */
  types: Record<string, string>;
  document: ParsedDocument;
}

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
export function readEverydayDocuments(name: string): EverydayDocument[] {
  const parts = readFileSync(packagePath('test/fixtures', name), 'utf8').split(/^=== /m);
  return parts.slice(1).map((part) => {
    const [type = '', ...lines] = part.trim().split(/\r?\n/);
    const types = type in EVERYDAY_TYPES ? EVERYDAY_TYPES : MAILROOM_TYPES;
    return { type, types, document: linesToDocument(lines.join('\n')) };
  });
}
