import { z } from 'zod';

/** Raised when the parser's output changes. */
const PARSER_VERSION = 1;

/** The pipeline file's `parse` section. */
export const parseOptionsSchema = z.strictObject({});
export type ParseOptions = z.infer<typeof parseOptionsSchema>;

/** All that decides a parse's output, beside the bytes. */
export const parseIdentity = (options: ParseOptions): unknown => ({ version: PARSER_VERSION, ...options });

/** The size past which a file is refused before it is read. */
export const maxFileBytes = (_options: ParseOptions): number => 500 * 1024 * 1024;
