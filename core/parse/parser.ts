import type { ParsedDocument } from '../document/parsed.ts';
import type { ParseSettings } from '../pipeline/parse-options.ts';

/** Keeps finished pages of a slow parse, so that a later attempt on the same bytes and options resumes. */
export interface Checkpoints {
  get(name: string): Promise<Uint8Array | undefined>;
  put(name: string, data: Uint8Array): Promise<void>;
}

export interface ParseRequest {
  bytes: Uint8Array;
  /** Only for error messages: the result does not depend on it. */
  fileName: string;
  options: ParseSettings;
  /** Tried in turn on a locked file. */
  passwords?: string[];
  checkpoints?: Checkpoints;
  signal?: AbortSignal;
}

export interface Parser {
  /** Throws a GoldleafError of kind `input` for a file that cannot be read at all. */
  parse(request: ParseRequest): Promise<ParsedDocument>;
  close(): Promise<void>;
}
