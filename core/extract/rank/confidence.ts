import type { ValueKind } from '../question/kinds.ts';
import { logOdds, type NamedFeatures } from './linear.ts';

/** What is known of an answer once it has been chosen. */
export interface RankingEvidence {
  kind: ValueKind;
  isAbsent: boolean;
  /** With all its mentions, by the ranker, and by the ranker without any topic's weights. */
  probability: number;
  generalProbability: number;
  /** How closely the field resembles a learned topic, from 0 to 1. */
  topicTrust: number;
  /** How well the value's label meets the field. For "absent", how well that of any candidate does. */
  labelScore: number;
  /** OCR's confidence in the value's least certain word, or for "absent" in the document. Unset without OCR. */
  legibility?: number;
  /** The value is printed more than once. */
  isRepeated: boolean;
  /** It is part of a sum that adds up. */
  isChecked: boolean;
}

/** Any misread letter or word too many makes these wrong, and nothing checks them. */
const FREE_TEXT = new Set<ValueKind>(['party', 'name', 'address', 'clause']);

/** A logistic model over these gives the confidence. It is fitted to answers on documents that the ranker had not seen. */
export function confidenceFeatures(answer: RankingEvidence): NamedFeatures {
  const { kind, isAbsent, topicTrust, labelScore, legibility } = answer;
  const odds = logOdds(answer.probability) / 4;
  const isText = Number(FREE_TEXT.has(kind));
  const [isScanned, doubt] = [Number(legibility !== undefined), 1 - (legibility ?? 1)];
  const features: NamedFeatures = [
    ['bias', 1],
    ['odds', odds],
    ['generalOdds', logOdds(answer.generalProbability) / 4],
    ['topic', topicTrust],
    ['topic&odds', topicTrust * odds],
    ['label', labelScore],
    ['text', isText],
    ['scanned', isScanned],
    ['scanned&text', isScanned * isText],
    ['doubt', Math.sqrt(doubt)],
    ['doubt&text', Math.sqrt(doubt) * isText],
    ['scanned&unconfirmed', isScanned * Number(kind !== 'date' && !answer.isRepeated && !answer.isChecked)],
    ['scanned&odds', isScanned * odds],
    ['choice', Number(kind === 'label' || kind === 'statement' || kind === 'currency')],
    ['unlabelledParty', Number(kind === 'party' && labelScore < 0.2)],
    ['checked', Number(answer.isChecked)],
    ['repeated', Number(answer.isRepeated)],
  ];
  return features.map(([name, strength]) => [`${isAbsent ? 'absent' : 'value'}.${name}`, strength]);
}
