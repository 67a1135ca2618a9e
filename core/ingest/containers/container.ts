import type { Problem } from '../../document/results.ts';

/** A file inside another, before it is unpacked. */
export interface PackedFile {
  /** As the container spells it. It is only ever text, never a path on disk. */
  name: string;
  /** Once unpacked, where the container states it. `read` then fails if the file turns out larger. */
  size?: number;
  read(): Promise<Uint8Array>;
  /** Why it is no document, where the container itself shows that. */
  skipped?: string;
  /** Why it cannot be read. */
  problem?: Problem;
}

export interface Container {
  files: PackedFile[];
  /** Set unless the container has text of its own to read: why it has none, or `null` where that goes without saying. */
  notDocument?: string | null;
}

export type OpenContainer = (bytes: Uint8Array, fileName: string) => Promise<Container>;

export const inMemory = (name: string, bytes: Uint8Array): PackedFile => ({
  name,
  size: bytes.length,
  read: async () => bytes,
});
