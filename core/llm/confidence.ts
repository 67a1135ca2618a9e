/** What is known of a model's answer beside its own evidence. */
interface Corroboration {
  /** The local engine's answer, if it has one: whether it is the same, and how sure that engine is. */
  local?: { agrees: boolean; confidence: number };
  /** From logprobs. */
  probability?: number;
}

// Set by judgement, not fitted: they rank answers, and promise no rate.
const DOUBT_LEFT_BY_AGREEMENT = 0.5;
const DOUBT_REMOVED_BY_SURE_AGREEMENT = 0.4;
const LOSS_TO_SURE_DISAGREEMENT = 0.35;
const LOSS_TO_LOGPROBS = 0.4;

/** Raises or lowers `prior`. A model is never asked how sure it is: it says the same when it is wrong. */
export function corroborated(prior: number, { local, probability = 1 }: Corroboration): number {
  const sure = local?.confidence ?? 0;
  const compared = local?.agrees
    ? 1 - (1 - prior) * (DOUBT_LEFT_BY_AGREEMENT - DOUBT_REMOVED_BY_SURE_AGREEMENT * sure)
    : prior * (1 - LOSS_TO_SURE_DISAGREEMENT * sure);
  return Number((compared * (1 - LOSS_TO_LOGPROBS * (1 - probability))).toFixed(3));
}
