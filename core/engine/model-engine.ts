import { classifyWithModel } from '../classify/model-classifier.ts';
import { shortlistSize, withTypes } from '../classify/shortlist.ts';
import type { ParsedDocument } from '../document/parsed.ts';
import type { Extraction } from '../document/results.ts';
import { agree } from '../extract/llm/evidence.ts';
import { extractWithModel } from '../extract/llm/extract.ts';
import type { PagePainter } from '../extract/llm/page-images.ts';
import type { ChatModel } from '../llm/chat.ts';
import type { Engine, LocalEngine } from '../pipeline/engine.ts';
import { type ClassifyTask, DEFAULT_ASK_BELOW, type ExtractTask } from '../pipeline/tasks.ts';
import { sha256 } from '../util/hash.ts';

/** Two engines that are both sure cannot both be right. */
const DISPUTED_CONFIDENCE = 0.6;

const isSettled = (task: ClassifyTask | ExtractTask, confidence: number): boolean =>
  task.engine === 'cascade' && confidence >= (task.askBelow ?? DEFAULT_ASK_BELOW);

/** Drawn from the text, so that the same documents are chosen in every run. */
function isAudited({ elements }: ParsedDocument, task: ExtractTask): boolean {
  const draw = Number.parseInt(sha256(elements.map(({ text }) => text).join('\n')).slice(0, 8), 16) / 2 ** 32;
  return draw < (task.auditShare ?? 0);
}

/** The model's answers over the local engine's. Of the `audited` fields, only those on which the two differ. */
function overlaid(local: Extraction, asked: Extraction, audited: string[], task: ExtractTask): Extraction {
  const fields = { ...local.fields, ...asked.fields };
  const audits: NonNullable<Extraction['audits']> = {};
  const disputes: string[] = [];
  for (const name of audited) {
    const [own, other, field] = [local.fields[name], asked.fields[name], task.fields[name]];
    if (!own || !other || !field) continue;
    const agrees = agree(own.value, other.value, field);
    audits[name] = { local: own.value, agrees };
    fields[name] = agrees ? own : { ...other, confidence: Math.min(other.confidence, DISPUTED_CONFIDENCE) };
    if (!agrees) disputes.push(`${name}: the local engine was sure of another value; check it by hand`);
  }
  const fromModel = Object.keys(asked.fields).filter((name) => fields[name] !== local.fields[name]);
  const isOfModel = (warning: string): boolean => fromModel.some((name) => warning.startsWith(`${name}:`));
  return {
    ...local,
    fields,
    warnings: [...local.warnings.filter((each) => !isOfModel(each)), ...asked.warnings.filter(isOfModel), ...disputes],
    evidence: Object.fromEntries(Object.entries(asked.evidence ?? {}).filter(([name]) => fromModel.includes(name))),
    ...(audited.length > 0 && { audits }),
  };
}

/**
 * The `llm` engine, or `cascade` where the task says so: they differ only in what is left to the model. `painter` draws
 * the pages of the one document that it is given, where the task asks for images.
 */
export function modelEngine(model: ChatModel, local: LocalEngine, painter?: PagePainter): Engine {
  return {
    async classify(document, fileName, task) {
      const first = await local.classify(document, fileName, task);
      if (isSettled(task, first.confidence)) return first;
      const size = shortlistSize(task);
      const shown =
        size === undefined ? task : withTypes(task, (await local.rankTypes(document, fileName, task)).slice(0, size));
      return classifyWithModel(model, { document, fileName, task: shown }, first);
    },
    async extract(document, task) {
      const first = await local.extract(document, task);
      const settled = Object.keys(task.fields).filter((name) => isSettled(task, first.fields[name]?.confidence ?? 0));
      const audited = settled.length > 0 && isAudited(document, task) ? settled : [];
      const open = Object.entries(task.fields).filter(([name]) => audited.length > 0 || !settled.includes(name));
      if (open.length === 0) return first;
      const options = { local: first, painter, calibration: task.calibration };
      const asked = await extractWithModel(model, document, { ...task, fields: Object.fromEntries(open) }, options);
      return overlaid(first, asked, audited, task);
    },
  };
}
