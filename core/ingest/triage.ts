import { type FileKind, fileKindOf, isDocumentKind } from '../document/file-kind.ts';
import { isDocumentName } from './names.ts';

/** Raised when more kinds of file are read or unpacked, so that earlier files are looked at again. */
export const INGEST_VERSION = 1;

const SKIP_REASONS: Partial<Record<FileKind, string>> = {
  data: 'it holds data or code, and is no document',
  empty: 'it is empty',
};

/** Why a file is skipped. Undefined for a document or an archive, and for a file that is named like one. */
export function skipReason(bytes: Uint8Array, fileName: string): string | undefined {
  const kind = fileKindOf(bytes, fileName);
  if (isDocumentKind(kind) || kind === 'zip' || isDocumentName(fileName)) return undefined;
  return SKIP_REASONS[kind] ?? 'it is of no kind that Goldleaf reads';
}

export type ContainerKind = 'zip' | 'eml' | 'msg' | 'pdf';

/** The kind of a file that may hold others. It is cheap: nothing is unpacked. */
export function containerKindOf(bytes: Uint8Array, fileName: string): ContainerKind | undefined {
  const kind = fileKindOf(bytes, fileName);
  if (kind === 'zip' || kind === 'eml' || kind === 'msg') return kind;
  // An attached file is a stream, and a stream's dictionary is never compressed.
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return kind === 'pdf' && file.includes('/EmbeddedFile') ? kind : undefined;
}
