export { GoldleafError } from './core/errors.ts';
export type { Box, Citation, DocumentRecord, FieldResult } from './core/results.ts';
