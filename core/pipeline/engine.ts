import type { ParsedDocument } from '../document/parsed.ts';
import type { Classification, Extraction } from '../document/results.ts';
import type { ClassifyTask, ExtractTask } from './tasks.ts';

/** Classifies and extracts. A result depends on the arguments alone, since it is stored under their hash. */
export interface Engine {
  /** Called only when the task has two or more types. */
  classify(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<Classification>;
  /** Gives a result for every field of the task. */
  extract(document: ParsedDocument, task: ExtractTask): Promise<Extraction>;
}

export interface LocalEngine extends Engine {
  /** The task's types, the likeliest first. */
  rankTypes(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<string[]>;
}
