import { z } from 'zod';

/** A label of null says that none fits. */
const choiceSchema = z.object({ label: z.string().nullable(), confidence: z.number() });
export type Choice = z.infer<typeof choiceSchema>;

/** What became of one text: its labels, the likeliest first, or why it failed. */
export const verdictSchema = z.union([z.array(choiceSchema), z.object({ error: z.string() })]);
export type Verdict = z.infer<typeof verdictSchema>;

/** A row's answer as users see it. */
export interface RowAnswer<Label = string | string[]> {
  /** Null for an empty text, where no label fits, below the least confidence asked for, and after an error. */
  label: Label | null;
  /** The probability that the label is right. Of several labels, that of the least likely. */
  confidence: number | null;
  error: string | null;
}

interface AnswerForm {
  multilabel: boolean;
  minConfidence?: number;
}

export const failedVerdict = ({ code, message }: { code: string; message: string }): Verdict => ({
  error: `${code}: ${message}`,
});

/** An empty text has no verdict. */
export function verdictToAnswer(
  verdict: Verdict | undefined,
  { multilabel, minConfidence = 0 }: AnswerForm,
): RowAnswer {
  if (!Array.isArray(verdict)) return { label: null, confidence: null, error: verdict?.error ?? null };
  const kept = verdict.filter(({ confidence }) => confidence >= minConfidence);
  const labels = kept.flatMap(({ label }) => label ?? []);
  const confidence = (kept.at(-1) ?? verdict[0])?.confidence ?? null;
  return { label: multilabel && labels.length > 0 ? labels : (labels[0] ?? null), confidence, error: null };
}

/** The form in which texts are classified and told apart. */
export const plainText = (text: string): string => text.replace(/\r\n?/g, '\n').normalize().trim();
