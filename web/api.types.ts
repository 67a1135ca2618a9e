// What the server and the page say to each other. The page is bundled for browsers, so it takes only types from here.
import type { BatchProgress } from '../activities/batches.types.ts';
import type { Failure, Overview } from '../core/catalog/overview.ts';
import type { ParsedDocument } from '../core/document/parsed.ts';
import type { Box, Citation, DocumentRecord, JsonValue, Problem } from '../core/document/results.ts';
import type { Spend } from '../core/llm/spend.ts';
import type { Fields } from '../core/pipeline/fields.ts';

export type ListedRecord = DocumentRecord & { id: string };

/** An upload that has no row yet. */
export interface PendingRecord extends Pick<ListedRecord, 'id' | 'path' | 'sha256' | 'error'> {
  /** `stalled`: processing has stopped, for a cause that is not the file's. */
  status: 'processing' | 'stalled';
  /** The hash of an earlier file of that name, whose row this one takes. */
  replaces: string | null;
}

export interface Listing<T> {
  /** How many match, of which `documents` is one part. */
  total: number;
  documents: T[];
}

export interface PipelineView {
  name: string;
  engine: string;
  /** The last is `unclassified`. */
  types: { name: string; description: string; fields: Fields }[];
  /** A value with less confidence is unsure. */
  sure: number;
  maxUploadBytes: number;
}

export type DocumentLink = Pick<ListedRecord, 'id' | 'path' | 'type' | 'status'>;

export interface OverviewView extends Omit<Overview, 'failures'> {
  /** Changes whenever a row or the pipeline does. */
  revision: string;
  pipelineHash: string;
  /** How many documents have an unsure value, in all and of each type. */
  unsure: { total: number; types: Record<string, number> };
  reviewed: number;
  failures: (Failure & { id: string; busy: boolean })[];
  recent: (DocumentLink & { at: number })[];
  batches: BatchProgress[];
  /** Uploads that are stored and have no row yet. */
  waiting: number;
  problem: Problem | null;
  spend: Spend[];
  temporalUrl: string | null;
}

export interface QueueItem extends DocumentLink {
  /** The lowest confidence of a value that nobody has reviewed. */
  leastSure: number;
  /** How many such values are under the threshold. */
  unsure: number;
}

export interface HistoryItem {
  id: string;
  at: string;
  /** Null for the document's type. */
  field: string | null;
  value: JsonValue;
  replaced: JsonValue;
  state: 'current' | 'replaced' | 'undone';
}

export interface ReviewView {
  record: ListedRecord;
  /** The fields of the document's type, extracted yet or not. */
  schema: Fields;
  /** A change that names one of these is refused once the value has moved on. */
  revisions: { type: string; fields: Record<string, string> };
  typeReviewed: boolean;
  /** Newest first. */
  history: HistoryItem[];
  pages: ParsedDocument['pages'];
  /** Changes whenever the words on the pages do. */
  parseHash: string | null;
  busy: boolean;
  outOfDate: boolean;
  temporalUrl: string | null;
}

/** A word, or a mark at its edge, in reading order. */
export interface Word {
  text: string;
  box: Box;
  /** The same for the words of one printed line. */
  line: number;
  /** No space parts it from the word before. */
  joined: boolean;
}

/** Some printed words and their place. */
export interface Quote {
  text: string;
  citations: Citation[];
}
