import type { Element, ParsedDocument } from '../document/parsed.ts';
import type { FieldResult } from '../document/results.ts';
import type { SCALAR_TYPES } from '../pipeline/fields.ts';

/** A file's path, or its bytes. */
export type Source = string | URL | Uint8Array;

/** What `goldleaf parse --format json` prints. */
export type Parsed = Omit<ParsedDocument, 'elements'> & { elements: Omit<Element, 'spans'>[] };

export interface ParseOptions {
  password?: string;
}

interface EngineOptions {
  /** `local` by default, or `llm` once a model is named. */
  engine?: 'local' | 'llm' | 'cascade';
  /** A chat model at `OPENAI_BASE_URL`. */
  model?: string;
  instructions?: string;
  /** Throws `budget_spent` before this call's requests would take more tokens. */
  maxTokens?: number;
}

export interface ClassifyOptions<Name extends string = string> extends EngineOptions {
  /** Names, or each name with its description. */
  labels?: readonly Name[] | readonly { name: Name; description?: string }[] | Readonly<Record<Name, string>>;
  /** `NAME[@VERSION]` of a trained classifier, in place of `labels`. */
  classifier?: string;
  multilabel?: boolean;
  minConfidence?: number;
  topK?: number;
  embeddingModel?: string;
  /** Where trained classifiers are found and labels' vectors are kept. Without it nothing is written. */
  store?: string;
}

/** A field as the pipeline file describes it. */
export type Field = { readonly description?: string } & (
  | { readonly type: (typeof SCALAR_TYPES)[number] }
  | { readonly type: 'enum'; readonly labels: readonly string[] }
  | { readonly type: 'array'; readonly items: Field }
  | { readonly type: 'object'; readonly properties: Fields }
);
export type Fields = Readonly<Record<string, Field>>;

/** The values of all other single types are text. */
interface ScalarValues {
  integer: number;
  number: number;
  percent: number;
  boolean: boolean;
  amount: { amount: number; currency: string | null };
}

type ValueOf<F> = F extends { type: infer Type extends keyof ScalarValues }
  ? ScalarValues[Type]
  : F extends { labels: readonly (infer Label)[] }
    ? Label
    : F extends { items: infer Item }
      ? ValueOf<Item>[]
      : F extends { properties: infer Properties }
        ? { -readonly [Name in keyof Properties]: ValueOf<Properties[Name]> | null }
        : string;

export interface ExtractOptions<F extends Fields = Fields> extends EngineOptions, ParseOptions {
  fields: F;
  /** Settles dates and numbers that read two ways, such as `en-GB`. */
  locale?: string;
}

export interface Extracted<F extends Fields = Fields> {
  fields: { -readonly [Name in keyof F]: Omit<FieldResult, 'value'> & { value: ValueOf<F[Name]> | null } };
  /** Those of the parse too, such as a page that could not be read. */
  warnings: string[];
}
