import type { JsonValue } from '../../core/document/results.ts';
import type { PdfBlock, PdfOptions } from '../pdf-builder.ts';

/** A made-up document, with the answers that a careful reader would take from it. */
export interface Sample {
  file: string;
  /** Null when it is none of the pipeline's types. */
  type: string | null;
  truth: Record<string, JsonValue>;
  options: PdfOptions;
  blocks: PdfBlock[];
}
