import type { ParsedDocument } from '../document/parsed.ts';
import type { Extraction } from '../document/results.ts';
import type { ExtractTask } from '../pipeline/tasks.ts';
import { answerFields } from './answers/fields.ts';
import { answerByLayout } from './layout/answer.ts';
import { entitiesOf } from './parties/entities.ts';
import { toParties } from './parties/parties.ts';
import { shippedModel } from './rank/model.ts';
import { Body, perBody } from './text/body.ts';

const partiesOf = perBody((body) => toParties(body, entitiesOf(body), shippedModel().parties.weights));

/** The local engine: finds candidates of each field's kind, and ranks them against its name and description. */
export function extractLocally(document: ParsedDocument, task: ExtractTask): Extraction {
  const body = new Body(document, task.locale);
  const byProse = answerFields({ body, model: shippedModel(), partiesOf }, task.fields);
  const results = [...answerByLayout(document, task.fields, body.conventions, byProse)];
  return {
    fields: Object.fromEntries(
      results.map(([name, { warning: _, ...result }]) => [
        name,
        { ...result, confidence: Number(result.confidence.toFixed(3)) },
      ]),
    ),
    warnings: results.flatMap(([name, { warning }]) => (warning === undefined ? [] : [`${name}: ${warning}`])),
  };
}
