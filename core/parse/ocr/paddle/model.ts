import { readFile } from 'node:fs/promises';
import { InferenceSession, Tensor } from 'onnxruntime-node';
import { parse } from 'yaml';
import { z } from 'zod';
import { GoldleafError, messageOf } from '../../../util/errors.ts';
import { type GreyImage, WHITE } from '../image/grey.ts';
import { lowerIrVersion, metadataOf } from './onnx-file.ts';

export interface PaddleModel {
  run(image: GreyImage): Promise<{ values: Float32Array; shape: readonly number[] }>;
  /** A recogniser's characters, where its file lists them. */
  alphabet: string[] | undefined;
  close(): Promise<void>;
}

/** For each colour channel, the mean and the deviation that a model's input is scaled by. */
export type ChannelScaling = [mean: number, deviation: number][];

const configSchema = z.object({ PostProcess: z.object({ character_dict: z.array(z.string()) }) });

export const damagedModel = (file: string, cause: string): GoldleafError =>
  new GoldleafError(
    'settings',
    'ocr_model_damaged',
    `the OCR model "${file}" does not load (${cause}); delete it and fetch it again, or change parse.ocr_model`,
  );

const linesOf = (text: string): string[] => text.replace(/^\ufeff|\r?\n$/g, '').split(/\r?\n/);

/** From PaddleOCR's inference.yml, or from a list with one character on each line. */
export async function readAlphabet(file: string): Promise<string[]> {
  try {
    const text = await readFile(file, 'utf8');
    if (/\.txt$/i.test(file)) return linesOf(text);
    return configSchema.parse(parse(text, { schema: 'failsafe' })).PostProcess.character_dict;
  } catch (error) {
    throw damagedModel(file, error instanceof z.ZodError ? 'it has no PostProcess.character_dict' : messageOf(error));
  }
}

function toTensor({ width, height, pixels }: GreyImage, scaling: ChannelScaling): Tensor {
  const values = new Float32Array(scaling.length * pixels.length);
  for (const [channel, [mean, deviation]] of scaling.entries())
    for (let at = 0, start = channel * pixels.length; at < pixels.length; at++)
      values[start + at] = ((pixels[at] ?? 0) / WHITE - mean) / deviation;
  return new Tensor('float32', values, [1, scaling.length, height, width]);
}

export async function loadModel(file: string, scaling: ChannelScaling): Promise<PaddleModel> {
  try {
    const bytes = await readFile(file);
    lowerIrVersion(bytes);
    // Pages are spread over processes already. The arena would keep the memory of the largest page for good.
    const options = {
      intraOpNumThreads: 1,
      interOpNumThreads: 1,
      enableCpuMemArena: false,
      logSeverityLevel: 3,
    } as const;
    const session = await InferenceSession.create(bytes, options);
    const [[input = ''], [output = ''], characters] = [
      session.inputNames,
      session.outputNames,
      metadataOf(bytes, 'character'),
    ];
    return {
      async run(image) {
        const result = (await session.run({ [input]: toTensor(image, scaling) }))[output];
        if (!(result?.data instanceof Float32Array)) throw damagedModel(file, 'it is not a PP-OCR model');
        return { values: result.data, shape: result.dims };
      },
      alphabet: characters === undefined ? undefined : linesOf(characters),
      close: () => session.release(),
    };
  } catch (error) {
    throw damagedModel(file, messageOf(error));
  }
}
