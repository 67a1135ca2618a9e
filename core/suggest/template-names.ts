/** Each is a pipeline of that name in assets/templates. */
export const TEMPLATE_NAMES = [
  'contracts',
  'invoices',
  'receipts',
  'purchase-orders',
  'bank-statements',
  'resumes',
] as const;
export type TemplateName = (typeof TEMPLATE_NAMES)[number];
