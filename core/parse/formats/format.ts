import type { PageSource } from '../source.ts';

export interface InputFile {
  bytes: Uint8Array;
  /** For messages, and to settle a kind that the content leaves open. */
  fileName: string;
}

export interface OpenFile extends PageSource {
  /** For a page that is one image: its own pixels to the point. */
  nativeScale?(page: number): number;
}

export interface ConversionLimits {
  seconds: number;
  signal?: AbortSignal | undefined;
}

/** A format is read itself, or converted by another program into one that is. */
export type InputFormat =
  | { open(file: InputFile, passwords: string[]): Promise<OpenFile> }
  | { convert(file: InputFile, limits: ConversionLimits): Promise<InputFile> };
