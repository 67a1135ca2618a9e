export type { RowAnswer } from './core/classify/rows/verdict.ts';
export type { Box, Citation, DocumentRecord, FieldResult } from './core/document/results.ts';
export { classify, extract, parse } from './core/library/functions.ts';
export type { ClassifyOptions, Extracted, ExtractOptions, Fields, Parsed, ParseOptions } from './core/library/types.ts';
export { GoldleafError } from './core/util/errors.ts';
