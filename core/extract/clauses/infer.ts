import type { Ask, Inference } from '../inference.ts';
import type { FieldQuery } from '../question/question.ts';
import type { Body } from '../text/body.ts';
import { inferEndDates } from './end-dates.ts';
import { inferYesNo } from './yes-no.ts';
import { fieldWords } from './yes-no-question.ts';

/** The answers to a field that are not printed, but follow from the text. */
export function inferAnswers(body: Body, query: FieldQuery, ask: Ask): Inference[] {
  if (query.field.type === 'boolean') return inferYesNo(body, fieldWords(query), query.field.description);
  return query.kind === 'date' ? inferEndDates(body, query, ask) : [];
}
