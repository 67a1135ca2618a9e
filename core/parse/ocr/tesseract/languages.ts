import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { GoldleafError } from '../../../util/errors.ts';

function inPackage(code: string, from: string): string[] {
  try {
    const folder = dirname(createRequire(from).resolve(`@tesseract.js-data/${code}/package.json`));
    return ['4.0.0_best_int', '4.0.0'].map((build) => join(folder, build, `${code}.traineddata.gz`));
  } catch {
    return [];
  }
}

/** A language's trained data. Looks beside Goldleaf, in the working directory's packages, then in Tesseract's folder. */
export function findLanguage(code: string): string {
  const folder = process.env.TESSDATA_PREFIX;
  const path = [
    ...inPackage(code, import.meta.url),
    ...inPackage(code, resolve('package.json')),
    ...(folder ? ['', '.gz'].map((ending) => resolve(folder, `${code}.traineddata${ending}`)) : []),
  ].find((candidate) => existsSync(candidate));
  if (path) return path;
  const remedy = `run "npm install @tesseract.js-data/${code}", or set TESSDATA_PREFIX to a folder that holds ${code}.traineddata`;
  throw new GoldleafError('settings', 'ocr_language_missing', `the OCR language "${code}" is not installed; ${remedy}`);
}
