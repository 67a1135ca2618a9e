// pdf.js reads the file's structure, encryption, filters and fonts for us. Its pass over a page's operators is where
// `getTextContent` spends its time, and tells nothing of rules, images or bold type, so interpreter.ts does that part.
// The classes that this needs are not exported: the pinned release is evaluated as a function that returns them.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { PDFJS_ROOT } from './folders.ts';
import type { Core, Dict, Stream } from './internals.types.ts';

const CLASSES: (keyof Core)[] = [
  'LocalPdfManager',
  'WorkerTask',
  'Name',
  'Dict',
  'BaseStream',
  'DecodeStream',
  'FlateStream',
  'NullStream',
  'IdentityToUnicodeMap',
  'setVerbosityLevel',
  'stringToPDFString',
  'clearGlobalCaches',
];

/** pdf.js's polyfills replace `push` with a far slower one, for the sake of an error on frozen arrays. */
export async function withNativePush<T>(load: () => T | Promise<T>): Promise<T> {
  const { push } = Array.prototype;
  try {
    return await load();
  } finally {
    Array.prototype.push = push;
  }
}

function evaluateCore(): Core {
  const filename = `${PDFJS_ROOT}/legacy/build/pdf.worker.mjs`;
  const body = readFileSync(filename, 'utf8')
    .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(filename).href))
    .replace('export { WorkerMessageHandler };', `return { ${CLASSES.join(', ')} };`);
  return compileFunction(`'use strict';${body}`, [], { filename })() as Core;
}

export const core = await withNativePush(evaluateCore);
core.setVerbosityLevel(0);

export const asDict = (value: unknown): Dict | undefined => (value instanceof core.Dict ? value : undefined);
export const asStream = (value: unknown): Stream | undefined => (value instanceof core.BaseStream ? value : undefined);
export const nameOf = (value: unknown): string | undefined => (value instanceof core.Name ? value.name : undefined);

export function asNumbers(value: unknown, count: number): number[] | undefined {
  return Array.isArray(value) && value.length === count && value.every(Number.isFinite) ? value : undefined;
}
