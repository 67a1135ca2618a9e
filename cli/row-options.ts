import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Budget } from '../core/llm/admission.ts';
import {
  type CommonFlags,
  engineOption,
  jsonOption,
  maxCostOption,
  maxTokensOption,
  modelOption,
  storeOption,
} from './options.ts';

/** The flags that `classify` and `tune-k` share. */
export interface RowFlags extends CommonFlags, Budget {
  labels?: string;
  classifier?: string;
  inputCol: string;
  instructions?: string;
  embeddingModel?: string;
}

export function columnName(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give the name of a column.');
  return text;
}

export const withLabelOptions = (command: Command): Command =>
  command
    .requiredOption('--input-col <column>', 'the column that holds the texts', columnName)
    .option('--labels <labels>', 'a,b,c, or a file of labels with optional descriptions')
    .addOption(
      new Option('--classifier <name[@version]>', 'a classifier from "goldleaf train", in place of --labels').conflicts(
        ['labels', 'embeddingModel'],
      ),
    )
    .option('--instructions <text>', 'what a model should know about the task');

export const withRowEngineOptions = (command: Command): Command =>
  command
    .addOption(engineOption())
    .addOption(modelOption())
    .option('--embedding-model <name>', 'an ONNX model (owner/name or a folder), or openai:NAME at $OPENAI_BASE_URL')
    .addOption(maxCostOption())
    .addOption(maxTokensOption())
    .option(
      '--pipeline <file>',
      'gives the engine and the models, with their prices and limits (default: goldleaf.yaml)',
    )
    .addOption(storeOption())
    .addOption(jsonOption());

export interface ClassifyFlags extends RowFlags {
  outputCol?: string;
  errorCol?: string;
  multilabel?: boolean;
  topK?: number;
  minConfidence?: number;
  out?: string;
  worker: boolean;
}
