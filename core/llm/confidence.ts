// A model is never asked how sure it is, since it says the same when it is wrong. Confidence is a logistic function of
// evidence that we gather ourselves.

/** Named features of one answer. They are stored with it, so a name keeps its meaning. */
export type AnswerEvidence = Record<string, number>;

/** What `learn` fitted to one model: added to the default weights. `bias` is the intercept, and `fields` one for each. */
export interface ConfidenceFit {
  weights: Record<string, number>;
  fields?: Record<string, number>;
}

/** In log odds: 2.2 is a confidence of 0.9. Set by judgement for a capable model, and not fitted. */
const DEFAULT_WEIGHTS: Record<string, number> = {
  // Each answer has one of these.
  printed: 3.3,
  reworded: 2.6,
  derived: 2.7,
  judged: 2.6,
  denied: 2.6,
  absent: 2.7,
  image_only: 1,
  ungrounded: -1.4,

  logprob_doubt: -3,
  local_agrees: 1.2,
  local_disagrees: -0.7,
  /** The local engine's yes rests on a clause's words, and the model has read that clause. */
  local_says_yes: -0.3,
  local_says_no: -0.4,
  inexact_quote: -0.35,
  warned: -2.6,
  ocr_doubt: -4,
  image_against_text: -1.4,
  same_party_twice: -1.5,
  list_length: -0.15,
  unlikely_clause: -0.55,
  off_topic: -2.8,
  unseen_share: -0.4,
  unseen_relevant: -0.6,
  unseen_unranked: -2,
  poor_text: -1.5,
  unread_pages: -2.5,
};

/** The most that an answer with one of these features may get, whatever speaks for it. */
const CAPS: Record<string, number> = { ungrounded: 0.2, image_only: 0.85, warned: 0.6, unread_pages: 0.85 };

const dot = (evidence: AnswerEvidence, weights: Record<string, number>): number =>
  Object.entries(evidence).reduce((sum, [name, value]) => sum + value * (weights[name] ?? 0), weights.bias ?? 0);

/** The log odds that an answer is right, before any fitting. */
export const evidenceLogit = (evidence: AnswerEvidence): number => dot(evidence, DEFAULT_WEIGHTS);

export function confidenceOf(evidence: AnswerEvidence, calibration?: ConfidenceFit, fieldName = ''): number {
  const { weights = {}, fields = {} } = calibration ?? {};
  const fitted = dot(evidence, weights) + ((Object.hasOwn(fields, fieldName) && fields[fieldName]) || 0);
  const caps = Object.entries(CAPS).flatMap(([name, cap]) => (evidence[name] ? cap : []));
  return Number(Math.min(1 / (1 + Math.exp(-evidenceLogit(evidence) - fitted)), ...caps).toFixed(3));
}

/** The evidence as it is stored. */
export const withoutZeros = (evidence: AnswerEvidence): AnswerEvidence =>
  Object.fromEntries(
    Object.entries(evidence)
      .map(([name, value]) => [name, Number(value.toFixed(3))])
      .filter(([, value]) => value !== 0),
  );

/** What is known of a label beside the model's choice of it. */
interface Corroboration {
  /** The local engine's answer, if it has one: whether it is the same, and how sure that engine is. */
  local?: { agrees: boolean; confidence: number };
  /** From logprobs. */
  probability?: number;
}

const DOUBT_LEFT_BY_AGREEMENT = 0.5;
const DOUBT_REMOVED_BY_SURE_AGREEMENT = 0.4;
const LOSS_TO_SURE_DISAGREEMENT = 0.35;
const LOSS_TO_LOGPROBS = 0.4;

/** For a document's type or a row's label, which has no quote to check: raises or lowers `prior`. */
export function corroborated(prior: number, { local, probability = 1 }: Corroboration): number {
  const sure = local?.confidence ?? 0;
  const compared = local?.agrees
    ? 1 - (1 - prior) * (DOUBT_LEFT_BY_AGREEMENT - DOUBT_REMOVED_BY_SURE_AGREEMENT * sure)
    : prior * (1 - LOSS_TO_SURE_DISAGREEMENT * sure);
  return Number((compared * (1 - LOSS_TO_LOGPROBS * (1 - probability))).toFixed(3));
}
