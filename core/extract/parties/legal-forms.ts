export { LEGAL_FORM, nameKey } from '../../fields/legal-forms.ts';
