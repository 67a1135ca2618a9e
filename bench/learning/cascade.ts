import type { Extraction, JsonValue } from '../../core/document/results.ts';
import { modelEngine } from '../../core/engine/model-engine.ts';
import { Body } from '../../core/extract/text/body.ts';
import { modelResultToAnswer } from '../../core/learn/answers/model-answers.ts';
import { locateValue } from '../../core/learn/choices/locate.ts';
import { runToSpans } from '../../core/learn/choices/runs.ts';
import { tokensOf } from '../../core/learn/features/tokens.ts';
import { extractWithLearning } from '../../core/learn/fields/apply.ts';
import type { FieldModel } from '../../core/learn/models.ts';
import type { ChatModel } from '../../core/llm/chat.ts';
import type { LocalEngine } from '../../core/pipeline/engine.ts';
import { drawSplit, type KeyedDocument, type LabelledSet, learnFrom, scoreFields, typedAnswers } from './sets.ts';

const DOCUMENTS_PER_LAYOUT = 10;
const AUDIT_SHARE = 0.02;

/** Answers from the key, and quotes the words where the value is printed. It notes each field that it is asked for. */
function scriptedModel({ task }: LabelledSet, keyed: KeyedDocument, asked: Set<string>): ChatModel {
  const tokenized = tokensOf(new Body(keyed.document, task.locale));
  const replyTo = (name: string): JsonValue => {
    const [value = null, type] = [typedAnswers(keyed).get(name)?.value, task.fields[name]?.type];
    const [run] = locateValue(tokenized, value, type === 'date' || type === 'number' ? type : 'string', []);
    const printed =
      run &&
      runToSpans(tokenized, run)
        .map((span) => tokenized.body.printed(span))
        .join(' ');
    return { quote: value === null ? null : (printed ?? String(value)), value };
  };
  return {
    name: 'scripted',
    async ask({ schema, check }) {
      const names = Object.keys(schema.properties ?? {});
      for (const name of names) asked.add(name);
      const json = Object.fromEntries(names.map((name) => [name, replyTo(name)]));
      return { value: check.parse(json), json, probabilities: {} };
    },
  };
}

async function runCascade(
  set: LabelledSet,
  documents: KeyedDocument[],
  models: Map<string, FieldModel>,
): Promise<{ asked: number; results: Map<KeyedDocument, Extraction> }> {
  const unused = (): never => {
    throw new Error('the set has one type');
  };
  const local: LocalEngine = {
    classify: unused,
    rankTypes: unused,
    extract: async (document, task) => extractWithLearning(document, task, models, set.shipped),
  };
  const task = {
    ...set.task,
    engine: 'cascade' as const,
    model: 'scripted',
    auditShare: models.size > 0 ? AUDIT_SHARE : 0,
  };
  const results = new Map<KeyedDocument, Extraction>();
  let asked = 0;
  for (const keyed of documents) {
    const names = new Set<string>();
    results.set(keyed, await modelEngine(scriptedModel(set, keyed, names), local).extract(keyed.document, task));
    asked += names.size;
  }
  return { asked, results };
}

/** The fields that the model is asked for, and the share of all that is right, before and after learning from it. */
export async function cascadeFigures(
  set: LabelledSet,
): Promise<Record<'before' | 'after', { asked: number; right: number }>> {
  const { learned, others } = drawSplit(set, DOCUMENTS_PER_LAYOUT, 0);
  const { results } = await runCascade(set, learned, new Map());
  const models = learnFrom(set, learned, (keyed) => {
    const { fields = {}, evidence } = results.get(keyed) ?? {};
    // Where the key has no answer, the script's "none" is not one either.
    const answers = Object.entries(fields)
      .filter(([name]) => name in keyed.truth.fields)
      .flatMap(([name, result]) => {
        const answer = modelResultToAnswer({
          result,
          model: 'scripted',
          evidence: evidence?.[name],
          wasAsked: result.source === 'llm',
        });
        return answer ? [[name, answer] as const] : [];
      });
    return new Map(answers);
  });
  const measure = async (used: Map<string, FieldModel>): Promise<{ asked: number; right: number }> => {
    const run = await runCascade(set, others, used);
    return {
      asked: run.asked,
      right: scoreFields([...run.results].map(([{ truth }, { fields }]) => ({ truth, fields }))).fields ?? 0,
    };
  };
  return { before: await measure(new Map()), after: await measure(models) };
}
