import { readFileSync } from 'node:fs';
import { z } from 'zod';
import type { Embedder } from '../../models/embedder.ts';
import { loadEmbedder } from '../../models/local-embedder.ts';
import type { ParsedDocument } from '../../parse/document.ts';
import { packagePath } from '../../paths.ts';
import type { ClassifyTask } from '../../pipeline/tasks.ts';
import type { Classification } from '../../results.ts';
import { type Candidates, toCandidates } from './candidates.ts';
import { type TypeChance, typeChances } from './chances.ts';
import { commonLabels } from './common-labels.ts';
import { readEvidence, withVectors } from './evidence.ts';
import { FEATURES, toOptions } from './features.ts';

/** A glance at the title and the words settles most documents. The others get a reading. */
const SETTLED_AT_A_GLANCE = 0.97;
const CLEAR_TITLE = 0.6;
const MAX_CONFIDENCE = 0.99;
const REMEMBERED_TASKS = 4;

const weightList = z.record(z.enum(FEATURES), z.number()).transform((named) => FEATURES.map((name) => named[name]));
const weights = z
  .object({ glance: weightList, reading: weightList })
  .parse(JSON.parse(readFileSync(packagePath('assets/classify/weights.json'), 'utf8')));

const prepared = new Map<string, Candidates>();

async function candidatesFor(task: ClassifyTask, embedder: Embedder): Promise<Candidates> {
  const key = JSON.stringify([embedder.id, task.types]);
  const candidates = prepared.get(key) ?? (await toCandidates(task.types, await commonLabels(embedder), embedder));
  if (!prepared.has(key) && prepared.size >= REMEMBERED_TASKS) prepared.clear();
  prepared.set(key, candidates);
  return candidates;
}

async function chancesOf(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<TypeChance[]> {
  const embedder = await loadEmbedder(task.embeddingModel);
  const candidates = await candidatesFor(task, embedder);
  let evidence = readEvidence(document, fileName, candidates.titleNames);
  if ((evidence.titles[0]?.strength ?? 0) >= CLEAR_TITLE) {
    evidence = await withVectors(evidence, 'glance', embedder);
    const chances = typeChances(toOptions(evidence, candidates), weights.glance);
    if ((chances[0]?.chance ?? 0) >= SETTLED_AT_A_GLANCE) return chances;
  }
  return typeChances(toOptions(await withVectors(evidence, 'reading', embedder), candidates), weights.reading);
}

export interface Judgement {
  classification: Classification;
  /** Every type of the task, the likeliest first. */
  ranking: string[];
}

/** The local engine's view of a document's type. */
export async function judgeTypes(document: ParsedDocument, fileName: string, task: ClassifyTask): Promise<Judgement> {
  if (!document.elements.some(({ text }) => /\p{L}/u.test(text))) {
    const warnings = ['the document has no text to classify it by'];
    return {
      classification: { type: null, confidence: 0, source: 'local', warnings },
      ranking: Object.keys(task.types),
    };
  }
  const chances = await chancesOf(document, fileName, task);
  const [{ type, chance } = { type: null, chance: 0 }] = chances;
  const confidence = Math.min(MAX_CONFIDENCE, Math.round(chance * 1000) / 1000);
  return {
    classification: { type, confidence, source: 'local', warnings: [] },
    ranking: chances.flatMap((one) => one.type ?? []),
  };
}
